 pragma noforwardrefmax
 org $fc
 lda label
 leax label,pcr
label rts
;;; status: 1
;;; stderr: ^main\.asm\(3\) : ERROR : .*direct page
;;; stderr: `>` forces extended
;;; messages: 1
