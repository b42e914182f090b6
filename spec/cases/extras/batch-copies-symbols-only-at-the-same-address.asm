 org $10
 use defs.d
 fcb here
;;; file defs.d
here rmb 1
;;; file moved.asm
 org $20
 use defs.d
 fcb here
;;; file jobs
-fos9 -o out.bin main.asm
-fos9 -o out.bin main.asm
-fos9 -o out.bin main.asm
-fos9 -o out.bin main.asm
-fos9 -o moved.bin moved.asm
;;; run: lwasm-s --batch=jobs
;;; bytes out.bin
10
;;; bytes moved.bin
20
