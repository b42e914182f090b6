share function x,total/x
next function x,after(x)
 fcb share(0)
 fcb share(1)
 fcb share(1,2)
 fcb shaer(1)
 fcb share
 fcb next(1)
 fcb byte(1)
after function x,x
;;; status: 1
;;; messages: 7
;;; stderr: \(3\) : ERROR : division by zero\n.*\n.*\n  note: in function `share`, defined at main.asm:1
;;; stderr: \(4\) : ERROR : `total` is not defined\n.*\n.*\n  note: it is used in function `share`, defined at main.asm:1
;;; stderr: \(5\) : ERROR : `share\(x\)` takes 1 argument, not 2
;;; stderr: \(6\) : ERROR : `shaer` is not a function\n.*\n.*\n  note: did you mean `share`
;;; stderr: \(7\) : ERROR : `share` is not defined\n.*\n.*\n  note: it is a function: write `share\(x\)`
;;; stderr: \(8\) : ERROR : `after` is not a function
;;; stderr: \(9\) : ERROR : `byte` works only in `expect`
