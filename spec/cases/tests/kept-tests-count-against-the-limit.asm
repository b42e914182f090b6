 rept 100
 test "again"
 endtest
 endr
;;; run: lwasm-s --no-output --max-expansion=100K main.asm && lwasm-s --test --max-expansion=100K main.asm
;;; status: 1
;;; stderr: --max-expansion
;;; text stdout
TAP version 13
Bail out!
