a function 1,2
b function x,x,x
 function x
c function x,
d function 1
D function 2
 fcb a(),b(1),c(1)
;;; status: 1
;;; messages: 5
;;; stderr: \(1\) : ERROR : a parameter must be a name
;;; stderr: \(2\) : ERROR : `x` is a parameter twice
;;; stderr: \(3\) : ERROR : the function has no name
;;; stderr: \(4\) : ERROR : expected a value
;;; stderr: \(6\) : ERROR : function `D` is already defined[^]*main.asm:5
