F$Exit equ 6
 mod size,name,$11,$81,start,datasize
 org 0
count rmb 1
buffer rmb 300
stack equ .
datasize equ .
name fcs /Demo/
 fcb 1
start clr count
 leax buffer,u
 leay name,pcr
 ldd #stack
 os9 F$Exit
 emod
size equ *
 end
;;; flags: --format=os9
;;; bytes out.bin
87 cd 00 22 00 0d 11 81 0a 00 12 01 2d 44 65 6d ef 01 0f 00 30 41 31 8c f4 cc 01 2d 10 3f 06 18
91 8e
