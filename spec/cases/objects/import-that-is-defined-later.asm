 section code
 fdb x
x import
 fdb x
x nop
 fdb x
;;; flags: --obj
;;; linked out.bin
code: size 7; code 10048000121004; symbols x=4
imports x
