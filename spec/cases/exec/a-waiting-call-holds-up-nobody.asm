 zmb 400000
;;; run: lwasm-s --exec sh build.sh
;;; file small.asm
 section code
 fcb 6
;;; file build.sh
lwasm-s -r main.asm | { head -c 1 > /dev/null; lwasm --obj -o s.o small.asm && lwar -c s.a s.o && lwlink -r -o s.bin s.a; }
rm s.o s.a
;;; bytes s.bin
06
