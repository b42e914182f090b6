 test "again"
 while 1
 nop
 endw
 endtest
;;; run: lwasm-s --test main.asm
;;; status: 1
;;; stderr: limit of 500,000: the `while` at main.asm:2 has not ended
;;; text stdout
TAP version 13
Bail out!
