S set 0
K0 equ $b
K1 equ %0
K2 equ 07h
K3 equ %10110000
K4 equ 02h
K5 equ 11
K6 equ 00h
K7 equ @1
mix macro
l@ ldx #\1
 ifne \2
 zmb {2}
 bra o@
 endc
o@ bne l@
 endm
down macro
 ifgt \1
p@ dec\2
 down \1-1,\2
 fdb p@
 endc
 endm
wrap macro
S set (S+\#)&7
 fdb \*
 mix \2,S&1
 endm
V0 rmb 27
V1 rmb 25
V2 rmb 9
V3 rmb 25
 org $3000
L0	wrap K0,L0
L1	mix L0,2 a comment
L2:	rmb 9 a comment
L3	wrap (158),L2
 ifeq S-06h
 clra
 else
S set (S+4)&7
 endc
L4 fcb S
L5	cmpb #(09h)&255
L6	lde #((K1)/7)&255	; note
L7	cmpx #L12-L2
L8:	wrap (@7),L5 a comment
L9:	fcs /text 98/
 ifeq S-4
 rmb 29
 else
S set (S+3)&7
 endc
L10 fcb S
L11	down 1,a
L12:	fcc /text 3/	; note
L13:	down 0,a
L14:	ldd L16+0
L15:	lbcc L19
L16	down 0,a
L17:	down 0,a
L18	clra	; note
L19:	down 3,a	; note
L20	wrap %10110110,L17	; note
L21	wrap K3,L22 a comment
L22:	down 4,a
L23	fcs /text 48/
L24	wrap 8,L29	; note
L25	mix L28,2	; note
L26:	mix L23,2	; note
L27	wrap K3+K3,L27
L28:	lda #((59)/6|K3)&255 a comment
L29:	wrap (05h)/1,L33
 ifne S-4
 lbra L31
 else
S set (S+3)&7
 endc
L30 fcb S
L31:	lbcc L34
L32	down 0,a a comment
L33:	stq 20631 a comment
L34:	down 1,a a comment
L35:	down 2,a	; note
L36:	down 4,b
L37:	zmb 5
L38	cmpx #(K4)	; note
L39:	zmb 22
L40	lbsr L39
L41	jsr <L39	; note
L42:	lda L44+0 a comment
 ifgt S-5
 zmb 22
 else
S set (S+1)&7
 endc
L43 fcb S
 ifne S-8
 lda L44+2
 else
S set (S+0)&7
 endc
L44 fcb S
;;; flags: -b
;;; bytes out.bin
00 00 12 30 00 00 0b 30 00 8e 30 00 26 fb 8e 30 00 00 00 20 00 26 f7 00 01 02 30 1b 00 9e 30 12
8e 30 12 26 fb 00 c1 09 11 86 00 8c 00 2f 00 07 30 25 8e 30 25 26 fb 74 65 78 74 20 39 b8 05 4a
30 3e 74 65 78 74 20 33 fc 30 4e 10 24 00 01 4f 4a 4a 4a 30 51 30 50 30 4f 00 b6 30 4e 8e 30 4e
00 20 00 26 f8 00 b0 30 70 8e 30 70 00 20 00 26 f8 4a 4a 4a 4a 30 73 30 72 30 71 30 70 74 65 78
74 20 34 b8 00 08 30 af 8e 30 af 00 20 00 26 f8 8e 30 ad 00 00 20 00 26 f7 8e 30 7c 00 00 20 00
26 f7 01 60 30 a1 8e 30 a1 00 20 00 26 f8 86 b9 00 05 30 c3 8e 30 c3 00 20 00 26 f8 16 00 01 07
10 24 00 04 10 fd 50 97 4a 30 c7 4a 4a 30 cb 30 ca 5a 5a 5a 5a 30 d3 30 d2 30 d1 30 d0 00 00 00
00 00 8c 00 02 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 17 ff e7 9d e4
b6 31 1c 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 07 b6 31 1e 07 ff 00
00 00 00
