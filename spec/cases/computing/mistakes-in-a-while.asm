 while later
 nop
 endw
 while 1 < 2
 endw
 endw
n set 1
 while n
 bad
n set 0
 endw
 while 1
 endr
;;; status: 1
;;; messages: 5
;;; stderr: main.asm\(1\) : ERROR.*`later` is not defined yet[^]*main.asm\(4\) : ERROR : the operand ends at this blank
;;; stderr: main.asm\(6\) : ERROR : `endw` has no `while`
;;; stderr: main.asm\(9\) : ERROR.*`bad`[^]*in `while` at main.asm:8
;;; stderr: main.asm\(12\) : ERROR : this `while` has no `endw`
