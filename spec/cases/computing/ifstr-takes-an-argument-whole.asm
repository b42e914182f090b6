 pragma modern
same macro a,b={x, y}
 rept 1
 ifstr eq,\a,\b
 fcb 1
 else
 fcb 0
 endc
 endr
 endm
 same {4,u},{4,u}
 same {4,u},{4,s}
 same [2,x],[2,x]
 same {"a",1},{"a",2}
 same "a b",{a b}
 same {x, y}
 irp e,{4,u}
 ifstr eq,\e,{4,u}
 fcb 2
 endc
 endr
;;; bytes out.bin
01 00 01 00 01 01 02
