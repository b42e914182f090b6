 test "one"
 rts
 test "two"
 endtest
;;; status: 1
;;; messages: 1
;;; stderr: \(3\) : ERROR : a test cannot be inside another
;;; stderr: the test at main.asm:1 has no `endtest`
