S set 0
 mod size,name,$11,$81,L0,data
V0 rmb 67
V1 rmb 49
V2 rmb 71
V3 rmb 77
data equ .
name fcs /gen/
 zmb 256
 ifgt S-$2
 leau K2,x
 else
S set (S+4)&7
 endc
L0 fcb S
L1	zmb 8 a comment
L2	zmb 16
 ifeq S-$3
 sexw
 else
S set (S+2)&7
 endc
L3 fcb S
L4	cmpx #($d)&K7 a comment
L5:	lbsr L8	; note
 ifle S-$4
 fcb L6,(K4|258)/7,L0
 else
S set (S+3)&7
 endc
L6 fcb S
L7	lda #((0ah)/1)&255
L8:	cmpx #$f	; note
L9	nop	; note
L10:	fdb L4,L16 a comment
 ifeq S-07h
 fdb (010h)/6,L6
 else
S set (S+3)&7
 endc
L11 fcb S
L12:	addw #L11	; note
L13	stq [,--x]
 ifne S-%111
 ldd e,u
 else
S set (S+2)&7
 endc
L14 fcb S
 ifgt S-%110
 ldy #K1
 else
S set (S+3)&7
 endc
L15 fcb S
 ifne S-01h
 cmpu V1,u
 else
S set (S+2)&7
 endc
L16 fcb S
L17:	fcn /text 4/	; note
L18:	fcb 07ah,(K0)
L19:	jsr V2,u
L20	jsr ,--s a comment
L21	lde #((K2))&255 a comment
 ifgt S-@0
 zmb 20
 else
S set (S+1)&7
 endc
L22 fcb S
 ifne S-4
 stb >L28+2
 else
S set (S+0)&7
 endc
L23 fcb S
L24	fcn /text 84/
 ifeq S-1
 cmpu [V3,u]
 else
S set (S+1)&7
 endc
L25 fcb S
L26:	clra
L27:	fdb @16
L28	lde #(77)&255
L29	clr K0
L30	zmb 27
 ifle S-$5
 zmb 39
 else
S set (S+1)&7
 endc
L31 fcb S
L32:	leau ,u++
L33:	cmpx #$6337 a comment
L34	fcs /text 39/
L35:	negd	; note
L36	jsr ,x++
L37:	lde #(13)&255
L38:	zmb 35
L39:	nop
L40	ldy #%101
L41:	jsr [V2,u] a comment
L42:	leax L48,pcr	; note
L43	clr L47,pcr
L44	fcn /text 41/	; note
L45	lbcc L39
L46	cmpb #((144))&255	; note
L47:	lda [120,w] a comment
L48:	swi2 a comment
L49:	sexw a comment
L50:	zmb 1 a comment
L51	lbra L54
L52	clr K7	; note
 ifne S-0
 lda [L52,pcr]
 else
S set (S+1)&7
 endc
L53 fcb S
 ifne S-%0
 leay -21,s
 else
S set (S+4)&7
 endc
L54 fcb S
L55:	clra
L56	stq a,x
L57:	ldy #K5
 emod
size equ *
K0 equ %10000010
K1 equ 01h
K2 equ %1
K3 equ @427
K4 equ 773
K5 equ 01h
K6 equ 00h
K7 equ 0
;;; flags: -fos9 -ppcaspcr,nosymbolcase,condundefzero,noforwardrefmax
;;; bytes out.bin
87 cd 02 39 00 0d 11 81 13 01 10 01 08 67 65 ee 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 04 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 06 8c 00 00 17 00 03 01 86 0a 8c 00 0f 12 01 2a 01 4b 04 10 8b 01 3b
10 ed 93 ec c7 04 07 11 a3 c8 43 07 74 65 78 74 20 34 00 7a 82 ad c8 74 ad e3 11 86 01 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 07 f7 01 84 07 74 65 78 74 20 38 34 00 00 4f
00 0e 11 86 4d 0f 82 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 33 c1 8c 63 37 74 65 78 74 20 33 b9 10 40 ad 81 11 86 0d 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
12 10 8e 00 05 ad d8 74 30 8c 15 6f 8c 0e 74 65 78 74 20 34 31 00 10 24 ff e6 c1 90 a6 b0 00 78
10 3f 14 00 16 00 06 0f 00 01 31 e8 eb 01 4f 10 ed 86 10 8e 00 01 24 72 20
