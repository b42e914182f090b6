 pragma noforwardrefmax
 section code
 lda off,x
 align 4
last rts
 section data
off equ 1
;;; flags: --obj
;;; linked out.bin
code: size 5; code a601000039; symbols last=4
data: size 0; symbols off=1
