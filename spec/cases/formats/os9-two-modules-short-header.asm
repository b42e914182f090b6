 mod end1,name1,$40,$80
name1 fcs /one/
 emod
end1 equ *
 mod end2,name2,$f1,$80,0,0
name2 fcs /two/
 emod
end2 equ *
;;; flags: -f os9
;;; bytes out.bin
87 cd 00 0f 00 09 40 80 73 6f 6e e5 53 7c d6 87 cd 00 13 00 0d f1 80 da 00 00 00 00 74 77 ef 9b
a6 cc
