;;; run: lwasm-s --obj -o a.o a.asm && lwasm-s --obj -o b.o b.asm && for f in decb raw srec ihex flex; do lwlink-s --format=$f --entry=go -o out.$f --map=map.$f a.o b.o || exit; done; rm *.o
;;; file a.asm
 section code
 export go,__start
 import put,count
__start
go ldx #text
 lbsr put
 inc count
 leay text,pcr
 rts
 section data
text fcn "HI"
 fdb go+2,put-1
;;; file b.asm
 section code
 export put
put lda ,x+
 beq 1$
 bra put
1$ rts
 section bss
 export count
count rmb 2
;;; text map.decb
Section: code (a.o) load at 2000, length 000E
Section: code (b.o) load at 200E, length 0007
Section: data (a.o) load at 2015, length 0007
Section: bss (b.o) load at 201C, length 0002
Symbol: \02bss (b.o) = 201C
Symbol: \02code (a.o) = 2000
Symbol: \02code (b.o) = 200E
Symbol: \02data (a.o) = 2015
Symbol: 1$\011 (b.o) = 2014
Symbol: __start (a.o) = 2000
Symbol: count (b.o) = 201C
Symbol: go (a.o) = 2000
Symbol: l_bss (<synthetic>) = 0002
Symbol: l_code (<synthetic>) = 0015
Symbol: l_data (<synthetic>) = 0007
Symbol: put (b.o) = 200E
Symbol: s_bss (<synthetic>) = 201C
Symbol: s_code (<synthetic>) = 2000
Symbol: s_data (<synthetic>) = 2015
Symbol: text (a.o) = 2015
;;; text map.flex
Section: data (a.o) load at 0000, length 0007
Section: code (a.o) load at 0007, length 000E
Section: code (b.o) load at 0015, length 0007
Section: bss (b.o) load at 001C, length 0002
Symbol: \02bss (b.o) = 001C
Symbol: \02code (a.o) = 0007
Symbol: \02code (b.o) = 0015
Symbol: \02data (a.o) = 0000
Symbol: 1$\011 (b.o) = 001B
Symbol: __start (a.o) = 0007
Symbol: count (b.o) = 001C
Symbol: go (a.o) = 0007
Symbol: l_bss (<synthetic>) = 0002
Symbol: l_code (<synthetic>) = 0015
Symbol: l_data (<synthetic>) = 0007
Symbol: put (b.o) = 0015
Symbol: s_bss (<synthetic>) = 001C
Symbol: s_code (<synthetic>) = 0007
Symbol: s_data (<synthetic>) = 0000
Symbol: text (a.o) = 0000
;;; text map.ihex
Section: data (a.o) load at 0000, length 0007
Section: code (a.o) load at 0007, length 000E
Section: code (b.o) load at 0015, length 0007
Section: bss (b.o) load at 001C, length 0002
Symbol: \02bss (b.o) = 001C
Symbol: \02code (a.o) = 0007
Symbol: \02code (b.o) = 0015
Symbol: \02data (a.o) = 0000
Symbol: 1$\011 (b.o) = 001B
Symbol: __start (a.o) = 0007
Symbol: count (b.o) = 001C
Symbol: go (a.o) = 0007
Symbol: l_bss (<synthetic>) = 0002
Symbol: l_code (<synthetic>) = 0015
Symbol: l_data (<synthetic>) = 0007
Symbol: put (b.o) = 0015
Symbol: s_bss (<synthetic>) = 001C
Symbol: s_code (<synthetic>) = 0007
Symbol: s_data (<synthetic>) = 0000
Symbol: text (a.o) = 0000
;;; text map.raw
Section: code (a.o) load at 0000, length 000E
Section: code (b.o) load at 000E, length 0007
Section: data (a.o) load at 0015, length 0007
Section: bss (b.o) load at 001C, length 0002
Symbol: \02bss (b.o) = 001C
Symbol: \02code (a.o) = 0000
Symbol: \02code (b.o) = 000E
Symbol: \02data (a.o) = 0015
Symbol: 1$\011 (b.o) = 0014
Symbol: __start (a.o) = 0000
Symbol: count (b.o) = 001C
Symbol: go (a.o) = 0000
Symbol: l_bss (<synthetic>) = 0002
Symbol: l_code (<synthetic>) = 0015
Symbol: l_data (<synthetic>) = 0007
Symbol: put (b.o) = 000E
Symbol: s_bss (<synthetic>) = 001C
Symbol: s_code (<synthetic>) = 0000
Symbol: s_data (<synthetic>) = 0015
Symbol: text (a.o) = 0015
;;; text map.srec
Section: code (a.o) load at 0400, length 000E
Section: code (b.o) load at 040E, length 0007
Section: data (a.o) load at 0415, length 0007
Section: bss (b.o) load at 041C, length 0002
Symbol: \02bss (b.o) = 041C
Symbol: \02code (a.o) = 0400
Symbol: \02code (b.o) = 040E
Symbol: \02data (a.o) = 0415
Symbol: 1$\011 (b.o) = 0414
Symbol: __start (a.o) = 0400
Symbol: count (b.o) = 041C
Symbol: go (a.o) = 0400
Symbol: l_bss (<synthetic>) = 0002
Symbol: l_code (<synthetic>) = 0015
Symbol: l_data (<synthetic>) = 0007
Symbol: put (b.o) = 040E
Symbol: s_bss (<synthetic>) = 041C
Symbol: s_code (<synthetic>) = 0400
Symbol: s_data (<synthetic>) = 0415
Symbol: text (a.o) = 0415
;;; bytes out.decb
00 00 1c 20 00 8e 20 15 17 00 08 7c 20 1c 31 8d 00 08 39 a6 80 27 02 20
fa 39 48 49 00 20 02 20 0d ff 00 00 20 00
;;; bytes out.flex
02 00 00 00 1c 48 49 00 00 09 00 14 8e 00 00 17 00 08 7c 00 1c 31 8d ff
ec 39 a6 80 27 02 20 fa 39 16 00 07
;;; text out.ihex
:07000000484900000900144B{{0d}}
:0E0007008E00001700087C001C318DFFEC39C4{{0d}}
:07001500A680270220FA3942{{0d}}
:00000701FF{{0d}}
;;; bytes out.raw
8e 00 15 17 00 08 7c 00 1c 31 8d 00 08 39 a6 80 27 02 20 fa 39 48 49 00
00 02 00 0d
;;; text out.srec
S11104008E04151700087C041C318D00083989{{0d}}
S10A040EA680270220FA3941{{0d}}
S10A04154849000402040D34{{0d}}
S9030400F8{{0d}}
