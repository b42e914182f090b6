S set 0
K0 equ %0
K1 equ 05h
K2 equ $54
K3 equ @0
K4 equ 197
K5 equ %1010
K6 equ $1
V0 rmb 82
V1 rmb 13
V2 rmb 7
V3 rmb 64
 org 31884
 setdp 2
L0	jsr >K3	; note
L1	fcs /text 4/
L2	cmpb #(@15)&255	; note
L3	lda ,--s
L4	rmb 43	; note
 ifle S-06h
 rmb 7
 else
S set (S+3)&7
 endc
L5 fcb S
L6:	ldd L6
L7	rts	; note
L8	cmpx #L9-L4 a comment
L9	fdb L11,$94*@5<>%1000+K4 a comment
L10:	mul
L11	lbsr L11
L12:	fcb L15,L9
L13	negd
L14	fcc /text 69/ a comment
L15:	lda #((4)^(@167)/4)&255	; note
L16:	zmb 44	; note
L17:	fdb L18
 ifle S-%1000
 cmpu L13
 else
S set (S+1)&7
 endc
L18 fcb S
L19:	rts
 ifeq S-8
 stb 112,y
 else
S set (S+3)&7
 endc
L20 fcb S
L21	cmpu V2,u
L22:	clr L22,pcr
L23:	clra
L24:	cmpu L27,pcr a comment
L25	zmb 2 a comment
L26	leau V0,u
L27:	fcs /text 87/
L28	leay L23,pcr	; note
L29	fcc /text 16/
L30	zmb 33 a comment
L31:	ldd #(K4)/1
L32:	fcc /text 65/	; note
L33	zmb 26 a comment
L34:	zmb 43
L35:	leau V3,u	; note
L36	clr V0
L37:	rmb 20	; note
L38	rmb 0
L39:	stq @176 a comment
L40:	lbra L44
L41:	fdb K0-6
L42	lbne L44 a comment
L43	stb e,y	; note
L44	swi2	; note
K7 equ 1
;;; flags: -b
;;; bytes out.bin
00 00 0d 7c 8c bd 00 00 74 65 78 74 20 b4 c1 0d a6 e3 00 00 eb 7c cb 00 fc 7c cc 39 8c 00 3a 7c
d8 00 01 3d 17 ff fd e6 d3 10 40 74 65 78 74 20 36 39 86 19 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
7d 1a 11 b3 7c dd 00 39 03 11 a3 c8 5f 6f 8d ff fc 4f 11 a3 8d 00 04 00 00 33 c4 74 65 78 74 20
38 b7 31 8c ec 74 65 78 74 20 31 36 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 cc 00 c5 74 65 78 74 20 36 35 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 33 c8 66 7f
00 00 00 00 11 7d ca 10 fd 00 7e 16 00 08 ff fa 10 26 00 02 e7 a7 10 3f ff 00 00 00 00
