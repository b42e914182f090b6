 .globl helper
 section code
 jsr helper
;;; flags: --obj
;;; status: 1
;;; stderr: import
