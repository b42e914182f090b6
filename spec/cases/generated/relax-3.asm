S set 0
K0 equ 0187h
K1 equ 0
K2 equ %1
K3 equ %11110000
K4 equ @0
K5 equ 2
K6 equ 0
K7 equ $11f
 org $3000
L0	stq V0
L1:	ldd >K6
L2	rmb 5	; note
L3	fcs /text 32/
L4	lbne L2 a comment
L5:	jsr L4,pcr
L6	jsr ,u++ a comment
L7	fcb L4,K4
L8	rmb 29 a comment
L9	fdb L9
L10:	stq V3	; note
L11	jsr L7
L12	fcs /text 9/
L13:	lbne L11	; note
L14	lbsr L12
L15	fcc /text 18/	; note
L16:	stq L19,pcr
L17:	addw #K4	; note
 ifeq S-$4
 lda L14,pcr
 else
S set (S+2)&7
 endc
L18 fcb S
L19:	zmb 42	; note
L20:	cmpu >47555 a comment
L21:	lda #((08fh)/6)&255	; note
L22:	leay K7,u	; note
L23:	rmb 43
L24	sty L26	; note
L25:	cmpb #((38+107)/4)&255 a comment
 ifne S-07h
 negd
 else
S set (S+3)&7
 endc
L26 fcb S
 ifgt S-4
 ldd #K2
 else
S set (S+4)&7
 endc
L27 fcb S
L28:	swi2 a comment
L29	leay 148,x	; note
L30:	zmb 42
L31	fcc /text 40/
L32	fcn /text 70/
 ifne S-0
 stq ,--s
 else
S set (S+3)&7
 endc
L33 fcb S
L34	ldy #L35-L31 a comment
L35:	lda ,u++	; note
L36:	rmb 0	; note
L37:	stq [L40,pcr] a comment
L38	cmpb #(273^K1)&255
L39	ldd #(K6)
L40:	ldd %100111
L41:	sexw	; note
L42:	rmb 18	; note
L43:	fcc /text 74/
L44	rmb 8
 org 0
V0 rmb 27
V1 rmb 25
V2 rmb 9
V3 rmb 25
;;; flags: -b -pnoforwardrefmax
;;; bytes out.bin
00 00 06 30 00 10 dd 00 fc 00 00 00 00 12 30 0b 74 65 78 74 20 33 b2 10 26 ff f0 ad 8c f9 ad c1
12 00 00 00 59 30 3a 30 3a 10 dd 3d bd 30 1b 74 65 78 74 20 b9 10 26 ff f3 17 ff f3 74 65 78 74
20 31 38 10 ed 8c 05 10 8b 00 00 02 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 11 b3 b9 c3 86 17 31 c9 01 1f
00 00 5f 30 be 10 bf 30 c6 c1 24 10 40 02 06 10 3f 31 89 00 94 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 74
65 78 74 20 34 30 74 65 78 74 20 37 30 00 10 ed e3 06 10 8e 00 17 a6 c1 10 ed 9c 05 c1 11 cc 00
00 dc 27 14 00 00 07 31 2f 74 65 78 74 20 37 34 ff 00 00 00 00
