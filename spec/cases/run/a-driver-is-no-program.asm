 mod size,name,$E1,$81,name,0
name fcs /p/
 emod
size equ *
;;; run: lwasm-s -f os9 main.asm | lwrun-s
;;; status: 1
;;; stderr: the module is a device driver
