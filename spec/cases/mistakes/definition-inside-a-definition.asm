outer macro
inner macro
 nop
 endm
 rts
 endm
 outer
;;; status: 1
;;; stderr: modern
