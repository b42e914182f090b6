 pragma namedargs
m macro a,b
 endm
 m 1,a=2
 rept -1
 not assembled
 endr
 irp 9,x
 endr
 endr
;;; status: 1
;;; stderr: ^main\.asm\(4\) : ERROR : the argument `a` is given twice
;;; stderr: ^main\.asm\(5\) : ERROR : cannot repeat -1 times
;;; stderr: ^main\.asm\(8\) : ERROR : `9` cannot name the item
;;; stderr: ^main\.asm\(10\) : ERROR : `endr` has no
;;; messages: 4
