 nop
 lad #1
;;; flags: -r --error-format=gcc
;;; status: 1
;;; stderr: ^main\.asm:2:(\d+:)? error:
