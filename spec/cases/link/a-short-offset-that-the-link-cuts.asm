 section code
 import helper
 leax <helper,pcr
 zmb 128
;;; run: lwasm-s --obj -oa.o main.asm && lwasm-s --obj -ob.o far.asm && lwlink-s -o /dev/null a.o b.o && rm a.o b.o
;;; stderr: ^lwlink-s: Warning: the 8-bit offset to `helper`, at \$2002 .* would be 128, .*\[offset-cut\]$
;;; file far.asm
 section code
 export helper
helper rts
