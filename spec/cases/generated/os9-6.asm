S set 0
K0 equ 7
K1 equ 8
K2 equ @32
K3 equ %1
K4 equ %101011111
K5 equ $15
K6 equ 80
 mod size,name,$11,$81,L0,data
V0 rmb 70
V1 rmb 62
V2 rmb 28
V3 rmb 48
data equ .
name fcs /gen/
 zmb 256
L0	swi2
L1:	stq 5,x a comment
L2	leay K2,x
L3	negd a comment
L4:	ldy #L7-L5
L5	lbra L3
L6:	fcn /text 29/
L7	cmpx #L6
L8:	cmpx #((28)/1)
L9:	cmpb #(((@13))/1)&255 a comment
L10:	fcc /text 83/	; note
L11	mul a comment
L12:	clr d,u
L13:	cmpu <K7 a comment
L14	lbra L10	; note
L15:	jsr L11,pcr a comment
L16:	nop
L17:	clr <@104534	; note
L18:	lbsr L19
L19	orb #(($80)/4)&255	; note
L20	fdb @23,271,$88	; note
L21	leay ,y++
L22:	fcs /text 36/ a comment
L23:	stb K5
L24:	fcb K0,L29	; note
L25	ldy #V1
L26:	nop
L27:	lbsr L29	; note
 ifle S-08h
 lda #((K0))&255
 else
S set (S+1)&7
 endc
L28 fcb S
L29:	fcc /text 77/
L30:	clra	; note
L31:	stq V2,u
L32	nop
L33	cmpb #(K3)&255
L34:	sty w,s
L35	zmb 37 a comment
L36	lbne L33	; note
L37	sexw
L38:	fdb L40,L33,L32	; note
L39	rts
L40:	cmpx #L44+0
 ifeq S-@2
 fdb 012h
 else
S set (S+1)&7
 endc
L41 fcb S
L42:	lde #(17)&255 a comment
L43:	fcc /text 67/	; note
L44	ldd #0fh
L45	sty K6,x a comment
L46	zmb 35 a comment
L47:	lda #((K5))&255 a comment
 ifgt S-$8
 fcs /text 87/
 else
S set (S+0)&7
 endc
L48 fcb S
 ifne S-3
 ldd #111
 else
S set (S+0)&7
 endc
L49 fcb S
L50:	zmb 27	; note
 ifle S-$2
 orb #((K2))&255
 else
S set (S+3)&7
 endc
L51 fcb S
L52	cmpb #(011h)&255
L53	cmpx #144
L54:	leay V3,u	; note
 emod
size equ *
K7 equ 1
;;; flags: -fos9 -ppcaspcr,nosymbolcase,condundefzero,noforwardrefmax
;;; bytes out.bin
87 cd 02 17 00 0d 11 81 3d 01 10 00 d0 67 65 ee 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 10 3f 10 ed 05 31 88 1a 10 40 10 8e 00 0b 16 ff
f7 74 65 78 74 20 32 39 00 8c 01 21 8c 00 1c c1 0b 74 65 78 74 20 38 33 3d 6f cb 11 93 01 16 ff
f0 ad 8c f4 12 0f 5c 17 00 00 ca 20 00 13 01 0f 00 88 31 a1 74 65 78 74 20 33 b6 d7 15 07 6a 10
8e 00 46 12 17 00 03 86 07 00 74 65 78 74 20 37 37 4f 10 ed c9 00 84 12 c1 01 10 af ee 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 10 26 ff d2 14 01 ae 01 78 01 77 39 8c 01 bc 01 11 86 11 74 65 78 74 20 36 37 cc 00 0f 10
af 88 50 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 86 15 01 cc 00 6f 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 ca 1a 01 c1 11 8c 00 90 31 c9 00 a0 4d e5 78
