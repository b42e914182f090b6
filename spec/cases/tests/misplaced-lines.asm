 test a
 endtest
 stub 1,2
 expect 1+
;;; status: 1
;;; messages: 4
;;; stderr: \(1\) : ERROR : a test needs a name in double quotes
;;; stderr: \(2\) : ERROR : `endtest` has no `test` before it
;;; stderr: \(3\) : ERROR : `stub` has no `test` before it
;;; stderr: \(4\) : ERROR : expected a value
