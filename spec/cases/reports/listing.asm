* heading
size	equ	300
n	set	1
	org	$e00
	setdp	$e
start	ldx	#text	tabbed comment
	lda	start
l@	bra	l@

text	fcc	"a string longer than eight bytes"
	rmb	size
	end	start
;;; flags: -b --list=out.lst --symbols
;;; bytes out.bin
00 00 27 0e 00 8e 0e 07 96 00 20 fe 61 20 73 74 72 69 6e 67 20 6c 6f 6e 67 65 72 20 74 68 61 6e
20 65 69 67 68 74 20 62 79 74 65 73 ff 00 00 0e 00
;;; text out.lst
                      (         main.asm):00001         * heading
     012C             (         main.asm):00002         size    equ     300
     0001             (         main.asm):00003         n       set     1
                      (         main.asm):00004                 org     $e00
     0E               (         main.asm):00005                 setdp   $e
0E00 8E0E07           (         main.asm):00006         start   ldx     #text   tabbed comment
0E03 9600             (         main.asm):00007                 lda     start
0E05 20FE             (         main.asm):00008         l@      bra     l@
                      (         main.asm):00009         
0E07 6120737472696E67 (         main.asm):00010         text    fcc     "a string longer than eight bytes"
     206C6F6E67657220
     7468616E20656967
     6874206279746573
0E27                  (         main.asm):00011                 rmb     size
                      (         main.asm):00012                 end     start

Symbol Table:
[ L] l@                               0E05
[SG] n                                0001
[ G] size                             012C
[ G] start                            0E00
[ G] text                             0E07
