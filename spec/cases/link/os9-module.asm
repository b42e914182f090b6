;;; run: lwasm-s --obj -o a.o a.asm && lwlink-s --format=os9 -o hello a.o && rm a.o
;;; file a.asm
 section __os9
type equ 1
lang equ 1
attr equ 8
rev equ 1
edition equ 3
stack equ 200
 fcn "Hello"
 section bss
count rmb 4
 section code
 export __start
__start clr count,u
 clrb
 os9 6
;;; bytes hello
87 cd 00 1e 00 15 11 81 2e 00 0d 00 cc 6f c9 00 00 5f 10 3f 06 48 65 6c
6c ef 03 2e b9 d4
