 fcb N
;;; file jobs
lwasm -o one.bin -DN=1 main.asm # a comment
-o none.bin main.asm
-o 'open main.asm
--bogus main.asm
-o "t\"o.bin" -DN=2 main\.asm
;;; run: lwasm-s --raw --batch=- < jobs
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : `N` is not defined
;;; stderr: ^<stdin>\(3\) : ERROR : this quote is not closed
;;; stderr: ^<stdin>\(4\) : ERROR : `--bogus` is not an option
;;; messages: 3
;;; bytes one.bin
01
;;; bytes t"o.bin
02
