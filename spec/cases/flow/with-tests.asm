 org $1000
r pshs a
 puls a,pc
q pshs x
 rti
 assert stack(r)==1
 test "r returns"
 jsr r
 endtest
;;; run: lwasm-s --test --warn=flow main.asm | tail -1
;;; stderr: ^main.asm\(5\) : WARNING.*stack-balance
;;; messages: 1
;;; text stdout
# 1 passed, 0 failed
