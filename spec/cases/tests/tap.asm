 org $1000
total fdb 0
add addd total
 std total
 rts
say macro
 test "prints # and \1"
 lda #'H
 jsr [$A002]
 endtest
 endm
 test "adds"
 ldd #$1234
 jsr add
 jsr add
 expect cpu.d==$2468&&word(total)==$2468&&byte(total+1)==$68
 endtest
 test "starts afresh, and counts cycles"
 ldd #0
 expect cpu.cycles==3
 jsr >add
 expect CC.Z
 expect cpu.cycles==3+8+7+6+5
 endtest
 say more
 test "fails"
 expect cpu.a
 endtest
;;; run: lwasm-s -9 --test main.asm
;;; status: 1
;;; stderr: ^main.asm\(27\) : ERROR : expectation failed$
;;; text stdout
TAP version 13
1..4
ok 1 - adds
  ---
  at: {"file":"main.asm","line":12}
  cycles: 55
  ...
ok 2 - starts afresh, and counts cycles
  ---
  at: {"file":"main.asm","line":18}
  cycles: 29
  ...
# H
ok 3 - prints \# and more
  ---
  at: {"file":"main.asm","line":25}
  cycles: 19
  ...
not ok 4 - fails
  ---
  at: {"file":"main.asm","line":26}
  cycles: 0
  error: {"severity":"error","code":"expectation-failed","message":"expectation failed","file":"main.asm","line":27,"column":9,"source":" expect cpu.a","notes":["cpu.a is 0 ($00)","pc=CF03 a=00 b=00 x=0000 y=0000 u=0000 s=CEFF dp=00 cc=-F-I----","in the test \"fails\" at main.asm:26"],"trace":[]}
  ...
# 3 passed, 1 failed
