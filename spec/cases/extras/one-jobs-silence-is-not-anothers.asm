 include d.inc
;;; run: lwasm-s --batch=jobs
;;; stderr: \[precedence\]
;;; messages: 1
;;; file jobs
--no-warn=precedence --no-output main.asm
--no-warn=precedence --no-output main.asm
--no-warn=precedence --no-output main.asm
--no-output main.asm
;;; file d.inc
X equ 1|2&2
