 include n.inc
 fcb N
;;; run: lwasm-s --exec sh build.sh
;;; file build.sh
for n in 1 2 3; do echo "N equ $n" > n.inc; touch -d 2001-01-01 n.inc; lwasm -r -o $n.bin main.asm; done
;;; bytes 1.bin
01
;;; bytes 2.bin
02
;;; bytes 3.bin
03
;;; text n.inc
N equ 3
