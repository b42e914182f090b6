 pragma modern
get macro where
 ldd \where
 endm
 get 4,u
;;; status: 1
;;; stderr: main.asm\(5\) : ERROR.*get
