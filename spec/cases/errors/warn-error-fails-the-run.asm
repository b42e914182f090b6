 fcb 300
rts
;;; flags: -r --no-warn=label-mnemonic --warn=all --warn-error
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : 300 does not fit
;;; messages: 1
