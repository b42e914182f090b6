 section code
 import helper
own ldd <helper
 ldd <own
 fcb helper-*
 zmb 300
 leax <helper,pcr
 zmb 127
;;; run: lwasm-s --obj -oa.o main.asm && lwasm-s --obj -ob.o far.asm && lwlink-s -o /dev/null a.o b.o && rm a.o b.o
;;; file far.asm
 section code
 export helper
helper rts
