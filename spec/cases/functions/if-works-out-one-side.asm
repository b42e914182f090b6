a equ if(no,b,3)
b equ a+1
 fcb if(1,1,1/0),if(0,nothing,2),if(yes,a,strchar("",0)),if(no,nothing/0,b)
c equ if(yes,d,c)
 fcb if(yes,c,1/0),if(no,if(1,1/0,2),6)
d equ 5
yes equ 7
no equ 0
;;; bytes out.bin
01 02 03 04 05 06
