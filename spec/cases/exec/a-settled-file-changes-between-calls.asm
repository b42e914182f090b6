 include n.inc
 fcb N
;;; run: lwasm-s --exec sh build.sh
;;; file build.sh
# Only a file left alone for two seconds is known by its stamp.
for n in 1 2; do echo "N equ $n" > n.inc; touch -d 2001-01-01 n.inc; sleep 2.1; lwasm -r -o $n.bin main.asm; done
;;; bytes 1.bin
01
;;; bytes 2.bin
02
;;; text n.inc
N equ 2
