a equ if(no,b,3)
b equ a+1
 fcb if(1,1,1/0),if(0,nothing,2),if(yes,a,strchar("",0)),if(no,nothing/0,b)
yes equ 7
no equ 0
;;; bytes out.bin
01 02 03 04
