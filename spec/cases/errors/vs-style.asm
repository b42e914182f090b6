 nop
 lad #1
;;; flags: -r --error-format=vs
;;; status: 1
;;; stderr: ^/.*main\.asm\(2\): error LW\d{4}:
