 fdb v
 rmb n
near nop
n equ 2
v set 1
 if v
 lda near
 endc
v set 2
 fcb v<=2,v!=2,v>=3||1
 includebin "sub/b.bin",1
;;; run: lwasm-s -r -o out.bin main.asm && lwasm-s --flatten main.asm > flat && ! grep -E '<=|>=|!=|^.if' flat && mv flat sub && cd sub && lwasm-s -r flat | cmp - ../out.bin && rm flat
;;; file sub/b.bin
AB
;;; bytes out.bin
00 01 00 00 12 96 04 01 00 01 42 0a
