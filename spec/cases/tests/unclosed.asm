 test "one"
;;; status: 1
;;; stderr: \(1\) : ERROR : this test has no `endtest`
