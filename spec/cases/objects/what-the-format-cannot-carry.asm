ext import
 section code
 fdb ext>>8
 fqb ext
 bra ext
 aim #ext,<1
;;; flags: --obj
;;; status: 1
;;; stderr: ^main\.asm\(3\) : ERROR : .*cannot carry it\n.*\n.*\n.*cannot shift
;;; stderr: ^main\.asm\(4\) : ERROR : .*cannot carry it
;;; stderr: ^main\.asm\(5\) : ERROR : .*only the linker
;;; stderr: ^main\.asm\(6\) : ERROR : .*only the linker
;;; messages: 4
