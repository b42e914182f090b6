;;; run: lwasm-s --obj -o a.o a.asm; lwlink-s -b -o out.bin a.o; s=$?; rm a.o; exit $s
;;; status: 1
;;; stderr: drow not found
;;; stderr: a\.o
;;; stderr: draw
;;; file a.asm
 section code
 export draw
 import drow
draw jsr drow
