 section code
 nop
;;; run: lwasm-s --obj -o a.o main.asm && lwlink-s -s s.link a.o; s=$?; rm a.o; exit $s
;;; status: 1
;;; stderr: ^s.link\(2\) : ERROR : `secton` is not a statement
;;; stderr: ^s.link\(3\) : ERROR : expected a hexadecimal number
;;; file s.link
# layout
secton code
section code load here
