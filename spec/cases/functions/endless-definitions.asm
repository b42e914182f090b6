 while 1
f@ function x,x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x+x
 endw
;;; status: 1
;;; stderr: than the limit for its size allows[^]*in `while`
