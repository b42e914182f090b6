 section _constants,!constant
 nop
;;; flags: --obj
;;; linked out.bin
_constants: size 1; code 12
