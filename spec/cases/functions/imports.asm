cell function x,y,$400+y*32+x
 section code
 import column
 ldx #cell(column,2)
 ldx #if(later,column,0)
later equ 1
;;; file other.asm
 section code
 export column
column fcb 0
;;; run: lwasm-s --obj -o a.o main.asm && lwasm-s --obj -o b.o other.asm && lwlink-s --raw -o out.bin a.o b.o && rm a.o b.o
;;; bytes out.bin
8e 04 46 8e 00 06 00
