S set 0
 org $3000
L0:	ldy #V3
L1	fcb L1,L6
L2:	addw #%101 a comment
L3:	lda ,u++
L4	leay ,x++	; note
L5	lbra L7
L6:	ldd [L9,pcr] a comment
L7	fcn /text 95/ a comment
L8	lbcc L9
L9:	fcb L5	; note
L10:	sty K7,x a comment
L11:	rmb 25	; note
L12	zmb 25	; note
L13:	ldy #L17-L11
L14:	lbne L11	; note
L15:	fcn /text 63/
L16:	leay 91,u
L17:	lda #(@13)&255	; note
L18	fdb 233,K5&%11011110,(@13)/5-K3*K6 a comment
L19	leau -48,x	; note
L20:	zmb 27
L21	fcb L23
L22	lda #(%1010001)&255
L23:	ldd [K4,u]
 ifgt S-$8
 stq >L23
 else
S set (S+1)&7
 endc
L24 fcb S
L25	stb [L22,pcr]
L26	cmpx #($9)/6 a comment
L27	fcn /text 37/
L28:	fcs /text 82/ a comment
L29:	ldd >K2
L30	fdb 097h,80-K7,(12)/2
L31	jsr >L34	; note
L32	lbra L38	; note
L33	leau L35,pcr
L34	cmpb #((@17*@252))&255
L35	lde #((($2)/6))&255 a comment
L36:	cmpu ,--s	; note
L37	fcc /text 91/	; note
L38:	fcn /text 65/ a comment
 org 0
V0 rmb 3
V1 rmb 85
V2 rmb 75
V3 rmb 63
K0 equ 00h
K1 equ 01e0h
K2 equ 0345h
K3 equ %1010010
K4 equ $8f
K5 equ 709
K6 equ 286
K7 equ @0
;;; flags: -b -pnoforwardrefmax
;;; bytes out.bin
00 00 24 30 00 10 8e 00 a3 04 11 10 8b 00 05 a6 c1 31 81 16 00 03 ec 9c 0c 74 65 78 74 20 39 35
00 10 24 00 00 0e 10 af 84 00 00 98 30 3d 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 10 8e 00 45 10 26 ff c6 74 65 78 74 20 36 33 00 31 c8 5b 86 0b 00 e9 00 c4
a4 66 33 88 d0 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
92 86 51 ec d9 00 8f 01 e7 9c f6 8c 00 01 74 65 78 74 20 33 37 00 74 65 78 74 20 38 b2 fc 03 45
00 97 00 50 00 06 bd 30 be 16 00 12 33 8c 02 c1 f6 11 86 00 11 a3 e3 74 65 78 74 20 39 31 74 65
78 74 20 36 35 00 ff 00 00 00 00
