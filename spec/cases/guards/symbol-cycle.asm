chicken equ egg
egg equ chicken
 fdb chicken
;;; status: 1
;;; stderr: ERROR.*(chicken.*egg|egg.*chicken)
;;; stderr: ^main\.asm\(3\) : ERROR : `chicken` is defined in terms of itself: chicken -> egg -> chicken
;;; messages: 1
