S set 0
K0 equ 1
K1 equ $70
K2 equ 893
K3 equ $6
K4 equ @1411
K5 equ %1100100101
 org $3000
 ifgt S-@5
 lda #((@311|010h)/4)&255
 else
S set (S+1)&7
 endc
L0 fcb S
L1:	fdb L3,K3,(K0)
L2	negd
L3	cmpb #($3)&255
L4:	negd a comment
L5	fcb L8,L1 a comment
 ifeq S-4
 lbcc L2
 else
S set (S+2)&7
 endc
L6 fcb S
L7:	cmpx #L5	; note
L8:	leax L11,pcr
L9:	cmpx #L15+0
L10	addw #L7-L9	; note
 ifne S-1
 negd
 else
S set (S+4)&7
 endc
L11 fcb S
L12:	jsr ,x
L13:	fcb L7	; note
L14	fdb (%10010001==K4),((K6)/3),L14 a comment
L15	zmb 19	; note
L16:	rts a comment
L17	clr >V2
 ifgt S-$0
 ldd #0
 else
S set (S+3)&7
 endc
L18 fcb S
L19:	leau L21,pcr
L20	lbsr L17	; note
L21	cmpb #((262^$a))&255
L22:	leax ,x++
 ifeq S-06h
 stq L28+0
 else
S set (S+2)&7
 endc
L23 fcb S
L24	fdb (16+73)/3,L20,190
L25	zmb 9
L26	fdb L27,@7,L22
L27	ldy #K7 a comment
L28	rmb 2
L29:	zmb 12	; note
L30:	lde #($d)&255	; note
 ifle S-$1
 rmb 11
 else
S set (S+1)&7
 endc
L31 fcb S
L32	fcn /text 25/	; note
L33	swi2
 ifle S-@10
 mul
 else
S set (S+2)&7
 endc
L34 fcb S
L35	cmpb #(02bh&K4^0dh)&255
L36	fdb L35,K3 a comment
L37:	sexw
L38:	zmb 8 a comment
L39:	cmpu V0,u	; note
L40:	leau ,--s
L41	zmb 38	; note
L42	fcn /text 83/
L43:	ldy #((K1)) a comment
L44	stq K0,x
L45	clr V2,u
L46:	lda e,u
L47:	jsr L45+4
 org 0
V0 rmb 7
V1 rmb 22
V2 rmb 32
V3 rmb 50
K6 equ 0
K7 equ 0
;;; flags: -b -pnoforwardrefmax
;;; bytes out.bin
00 00 68 30 00 01 30 09 00 06 00 01 10 40 c1 03 10 40 13 01 03 8c 30 0d 30 8c 09 8c 30 29 10 8b
ff fa 10 40 03 ad 84 10 00 00 00 00 30 23 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 39 7f 00 1d cc 00 00 03 33 8c 03 17 ff f3 c1 0c 30 81 05 00 1d 30 47 00 be 00 00 00 00 00 00
00 00 00 30 64 00 07 30 4c 10 8e 00 00 00 00 6d 30 6a 00 00 00 00 00 00 00 00 00 00 00 00 11 86
0d 06 74 65 78 74 20 32 35 00 10 3f 3d 06 c1 04 30 86 00 06 14 00 00 00 00 00 00 00 00 11 a3 c4
33 e3 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 74 65 78 74 20 38 33 00 10 8e 00 70 10 ed 01 6f c8 1d a6 c7 bd 30 d3 ff
00 00 00 00
