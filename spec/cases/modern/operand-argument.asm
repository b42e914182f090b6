 pragma modern
move macro from,to
 ldd \from
 std \to
 endm
 move {4,u},[2,s]
 move #max(1,9),{,x++}
;;; bytes out.bin
ec 44 ed f8 02 cc 00 09 ed 81
