 rept 2,i
 test "round ",i
 expect 0
 endtest
 endr
 test "other"
 endtest
;;; run: lwasm-s --list-tests --test=round -o out.bin main.asm
;;; text stdout
TAP version 13
1..2
ok 1 - round 0 # SKIP
  ---
  at: {"file":"main.asm","line":2}
  ...
ok 2 - round 1 # SKIP
  ---
  at: {"file":"main.asm","line":2}
  ...
