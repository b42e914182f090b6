S set 0
K0 equ 0160h
K1 equ 09h
K2 equ $3
K3 equ 00h
K4 equ 0
K5 equ 268
K6 equ 401
K7 equ 0dh
V0 rmb 17
V1 rmb 50
V2 rmb 11
V3 rmb 3
 org $3000
L0:	zmb 8	; note
L1	bra L3
L2:	ldd [,u++] a comment
 ifne S-2
 ldd #L0-L0
 else
S set (S+1)&7
 endc
L3 fcb S
 ifgt S-@4
 fcb 0f8h
 else
S set (S+4)&7
 endc
L4 fcb S
 ifgt S-%101
 ldy #L5-L4
 else
S set (S+4)&7
 endc
L5 fcb S
L6:	clr >K6
L7	fcc /text 58/
L8:	lde #(((@1)))&255 a comment
L9:	bsr L12 a comment
L10:	leau V0,u
L11	rmb 12
 ifne S-8
 rmb 32
 else
S set (S+3)&7
 endc
L12 fcb S
L13	fcn /text 61/	; note
 ifne S-$7
 rts
 else
S set (S+0)&7
 endc
L14 fcb S
L15:	fdb L19,L14,K0
L16:	leax L16,pcr
L17:	orb #(206)&255
L18:	mul
L19:	fcn /text 52/
L20:	fcb L17,L16	; note
L21	jsr K5,x
L22	lbcc L18 a comment
L23	cmpx #V3
L24:	lbcc L30
L25	zmb 32 a comment
L26	zmb 6
L27:	zmb 3 a comment
L28:	zmb 44	; note
L29	fdb (17)/2,L23,01h==15<>%1110	; note
L30:	cmpb #(((K6)))&255	; note
L31	leax e,y
L32	leay -123,w
L33:	rmb 24 a comment
L34:	fdb L40,L33
 ifeq S-1
 fcc /text 83/
 else
S set (S+1)&7
 endc
L35 fcb S
L36	nop a comment
 ifgt S-%110
 fcn /text 67/
 else
S set (S+3)&7
 endc
L37 fcb S
L38	orb #(K6)&255
L39:	clra
L40	ldd a,y
L41	lda >V3 a comment
L42	fcn /text 46/
L43:	cmpb #(@115^K7)&255	; note
L44	ldd [-138,y]
L45	zmb 37 a comment
L46	fcb ((18)/1)/6,K1
 ifgt S-%0
 fcn /text 29/
 else
S set (S+1)&7
 endc
L47 fcb S
L48:	lda L49+2
L49	ldy #@211 a comment
L50	addw #V0 a comment
L51	swi2
L52:	fdb %1001000,L53	; note
L53:	sexw
L54	fcs /text 95/	; note
;;; flags: -r -pnoforwardrefmax,autobranchlength
;;; bytes out.bin
00 00 00 00 00 00 00 00 20 05 ec d1 cc 00 00 00 04 00 7f 01 91 74 65 78 74 20 35 38 11 86 01 8d
2e 33 c4 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 74 65 78 74 20 36 31 00 39 00 30 66 30 59 01 60
30 8c fd ca ce 3d 74 65 78 74 20 35 32 00 63 60 ad 89 01 0c 24 ef 8c 00 4e 24 5b 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 08 30 76 00 01 c1 91 30 a7 31 af ff 85 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 31 00 30 de 01 12 04 ca 91 4f
ec a6 b6 00 4e 74 65 78 74 20 34 36 00 c1 40 ec b9 ff 76 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 03 09 74 65 78 74 20 32
39 00 04 b6 31 48 10 8e 00 89 10 8b 00 00 10 3f 00 48 31 54 14 74 65 78 74 20 39 b5
