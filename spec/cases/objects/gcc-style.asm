 .module demo.c
 .area .text
 .globl _main
 .globl _puts
_main:
 ldx #LC0
 jmp _puts
LC0:
 .ascii "hi\n\0"
 .area .bss
_n: .blkb 2
;;; flags: --obj -pimportundefexport,cescapes,undefextern
;;; linked out.bin
.bss,bss: size 2; symbols _n=0
.text: size 10; code 8e20067e800068690a00; symbols LC0=6 _main=0; exports _main=0
imports _puts
