 pragma modern
enum macro ...
n@ var 0
 irp e,\*
\e equ n@
n@ set n@+1
 endr
 fcb n@
 endm
 enum RED,GREEN,BLUE
 enum UP,DOWN
 fcb BLUE,DOWN
;;; bytes out.bin
03 02 02 01
