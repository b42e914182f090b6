 include a.inc
;;; file jobs
-r -DN=1 -o one.bin main.asm
# each line is one command line
-b -DN=2 -o 'two 2.bin' main.asm
;;; file a.inc
v equ N*2
 fcb v
;;; run: lwasm-s --batch=jobs
;;; bytes one.bin
02
;;; bytes two 2.bin
00 00 01 00 00 04 ff 00 00 00 00
