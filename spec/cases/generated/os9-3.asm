S set 0
 mod size,name,$11,$81,L0,data
V0 rmb 89
V1 rmb 65
V2 rmb 4
V3 rmb 69
data equ .
name fcs /gen/
 zmb 256
L0:	ldd [,x++] a comment
L1:	fcb L5,L0,L6
L2	leay L0,pcr a comment
L3	fcb ((K3))/4,L1	; note
L4	rts a comment
L5:	zmb 8
L6:	fcn /text 43/
L7	leau L2,pcr	; note
L8:	lbne L8 a comment
 ifne S-%101
 fdb L5
 else
S set (S+1)&7
 endc
L9 fcb S
L10	leay ,u++ a comment
L11:	leay ,--s
L12:	addw #(K6)
L13	leax V0,u	; note
L14:	leay ,--s a comment
L15:	lbne L21
 ifne S-7
 sty [L15,pcr]
 else
S set (S+1)&7
 endc
L16 fcb S
L17	lbra L21
L18:	fcc /text 60/
L19	lbsr L14
L20:	stq L25,pcr
L21:	fdb 146|258,@4,L17
L22:	leax ,--x a comment
 ifle S-6
 fdb ((K7)/7),105*223+K3,L25
 else
S set (S+2)&7
 endc
L23 fcb S
L24	lbcc L30 a comment
 ifgt S-06h
 lde #($13)&255
 else
S set (S+3)&7
 endc
L25 fcb S
L26:	lbra L30
L27	lbne L25 a comment
L28:	cmpb #(242)&255
L29	negd	; note
L30	jsr K7,u a comment
L31	lda #(((@75)/7)/6)&255
L32	fcb L34,@113,198
L33	rts a comment
L34	lbcc L39
L35:	leau -83,x
L36	clr ,u++ a comment
L37	leay V1,u a comment
L38	clr L38,pcr	; note
L39:	cmpu V1,u
L40	lbcc L44
L41:	negd
L42:	fcs /text 33/
L43	rts
L44:	fcs /text 26/
 ifne S-$7
 cmpu <K7
 else
S set (S+4)&7
 endc
L45 fcb S
L46:	sty <L51	; note
L47	lbra L41	; note
L48	leau ,x a comment
L49	rts
L50:	lda #(K1)&255
L51:	lbcc L51
 emod
size equ *
K0 equ 06h
K1 equ 46
K2 equ 1
K3 equ %1
K4 equ 01h
K5 equ %0
K6 equ $1
K7 equ %10111101
;;; flags: -fos9 -ppcaspcr,nosymbolcase,condundefzero,noforwardrefmax
;;; bytes out.bin
87 cd 01 c2 00 0d 11 81 eb 01 10 00 e3 67 65 ee 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 ec 91 1b 10 23 31 8c f8 00 12 39 00 00 00 00 00
00 00 00 74 65 78 74 20 34 33 00 33 8c e7 10 26 ff fc 01 1b 00 31 c1 31 e3 10 8b 00 01 30 c4 31
e3 10 26 00 16 10 af 9c f8 00 16 00 0e 74 65 78 74 20 36 30 17 ff e8 10 ed 8c 13 01 92 00 04 01
4a 30 83 00 1b 5b 78 01 6e 00 10 24 00 0c 03 16 00 08 10 26 ff f8 c1 f2 10 40 ad c9 00 bd 86 01
84 4b c6 39 10 24 00 0b 33 88 ad 6f c1 31 c8 59 6f 8c fd 11 a3 c8 59 10 24 00 0a 10 40 74 65 78
74 20 33 b3 39 74 65 78 74 20 32 b6 11 93 bd 03 10 9f bb 16 ff e5 33 84 39 86 2e 10 24 ff fc 0a
c8 ed
