;;; run: lwasm-s --obj -o a.o a.asm && lwlink-s --decb --script=s.link --map=out.map -o out.bin a.o && rm a.o
;;; file a.asm
 section start
 export go
 import s_vars,l_vars,s_table
go ldx #s_vars
 ldd #l_vars
 ldy #s_table
 section table
 fdb go
 section top
 fcb 1,2,3
 section vars,bss
 rmb 5
;;; file s.link
define basesympat s_%s
define lensympat l_%s
sectopt table padafter 00,FF
section start load 3000
section table
section top high 8000
section *,bss load 0600
entry go
;;; bytes out.bin
00 00 0e 30 00 8e 06 00 cc 00 05 10 8e 30 0a 30 00 00 ff 00 00 03 7f fd
01 02 03 ff 00 00 30 00
;;; text out.map
Section: start (a.o) load at 3000, length 000A
Section: table (a.o) load at 300A, length 0004
Section: top (a.o) load at 7FFD, length 0003
Section: vars (a.o) load at 0600, length 0005
Symbol: \02start (a.o) = 3000
Symbol: \02table (a.o) = 300A
Symbol: \02top (a.o) = 7FFD
Symbol: \02vars (a.o) = 0600
Symbol: go (a.o) = 3000
Symbol: l_start (<synthetic>) = 000A
Symbol: l_table (<synthetic>) = 0002
Symbol: l_top (<synthetic>) = 0003
Symbol: l_vars (<synthetic>) = 0005
Symbol: s_start (<synthetic>) = 3000
Symbol: s_table (<synthetic>) = 300A
Symbol: s_top (<synthetic>) = 7FFD
Symbol: s_vars (<synthetic>) = 0600
