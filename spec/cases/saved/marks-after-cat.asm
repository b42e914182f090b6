;;; file a.asm
{{efbbbf}} nop
;;; file b.asm
{{efbbbf}}* second file
 rts
;;; run: cat a.asm b.asm | lwasm-s -r -o out.bin
;;; bytes out.bin
12 39
