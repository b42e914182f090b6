;;; run: lwasm-s --obj -o a.o a.asm; head -c 20 a.o > cut.o; lwlink-s -b -o out.bin cut.o; s=$?; rm *.o; exit $s
;;; status: 1
;;; stderr: cut\.o
;;; file a.asm
 section code
here jmp here
