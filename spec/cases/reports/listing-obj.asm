ext import
 section code
go ldx #v
 jsr ext
 section bss
v rmb 2
;;; flags: --obj --list=out.lst -s
;;; linked out.bin
bss,bss: size 2; symbols v=0
code: size 6; code 8e1000bd8000; symbols go=0
imports ext
;;; text out.lst
                      (         main.asm):00001         ext import
                      (         main.asm):00002          section code
0000 8E0000           (         main.asm):00003         go ldx #v
0003 BD0000           (         main.asm):00004          jsr ext
                      (         main.asm):00005          section bss
0000                  (         main.asm):00006         v rmb 2

Symbol Table:
[ sG] go                               0000 (code)
[ sG] v                                0000 (bss)
