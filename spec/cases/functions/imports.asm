cell function x,y,$400+y*32+x
code function c,if(c<$40,c+$40,c)
 section code
 import column
 ldx #cell(column,2)
 ldx #if(later,column,0)
 ldb #code(column)
 ldx #chosen
chosen equ if(column>100,1,column*2)
later equ 1
;;; file other.asm
 section code
 export column
column fcb 0
;;; run: lwasm-s --obj -o a.o main.asm && lwasm-s --obj -o b.o other.asm && lwlink-s --raw -o out.bin a.o b.o && rm a.o b.o
;;; bytes out.bin
8e 04 4b 8e 00 0b c6 4b 8e 00 16 00
