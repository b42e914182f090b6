 section code
 import far
 lda #hi(far)
 ldb #lo(far+1)
;;; run: lwasm-s --obj -o a.o main.asm && lwasm-s --obj -o b.o b.asm && lwlink-s -r --section-base=code=C0FB -o out.bin a.o b.o && rm a.o b.o
;;; file b.asm
 section code
 export far
far rts
;;; bytes out.bin
86 c0 c6 00 39
