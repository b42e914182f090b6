 include part.inc
;;; file part.inc
 nop
 lad #1
;;; status: 1
;;; stderr: ^part\.inc\(2\) : ERROR : `lad` is not an instruction, directive or macro
;;; messages: 1
