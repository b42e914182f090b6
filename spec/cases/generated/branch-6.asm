S set 0
K0 equ %1100100011
K1 equ %1
K2 equ 72
K3 equ $42
K4 equ 0
V0 rmb 22
V1 rmb 77
V2 rmb 12
V3 rmb 36
 org $3000
L0	clra
 ifle S-6
 rts
 else
S set (S+3)&7
 endc
L1 fcb S
L2	cmpb #((@51)/1-@135)&255
L3:	stq K6	; note
 ifne S-$4
 fcc /text 16/
 else
S set (S+2)&7
 endc
L4 fcb S
L5	lda [-119,y] a comment
L6	zmb 18
L7	leau K0,x	; note
L8	cmpx #L7-L14
L9	mul
L10	leay ,--s	; note
L11:	fcb (111),$113
 ifne S-%11
 nop
 else
S set (S+3)&7
 endc
L12 fcb S
L13	ldd #$5
L14:	ldd 65,w
 ifle S-%1000
 stb <70
 else
S set (S+2)&7
 endc
L15 fcb S
L16:	fcn /text 3/ a comment
 ifle S-8
 cmpu >K4
 else
S set (S+4)&7
 endc
L17 fcb S
L18:	fcb (05h)/4,%111,(136)	; note
L19:	lbra L20
L20:	mul a comment
L21:	leay V2,u
L22	zmb 1 a comment
L23:	fcn /text 39/ a comment
L24	bra L26 a comment
L25	fcs /text 2/
L26:	cmpx #V1
L27	stb V2
L28:	orb #((K3)/7)&255 a comment
L29:	rmb 14
L30	ldd [-81,x]
L31	bne L34
 ifne S-%1000
 ldd [,x++]
 else
S set (S+2)&7
 endc
L32 fcb S
L33	leax -50,x	; note
L34:	fcs /text 89/ a comment
K5 equ 1
K6 equ 0
K7 equ $55
;;; flags: -r -pnoforwardrefmax,autobranchlength
;;; bytes out.bin
4f 39 00 c1 cc 10 dd 00 74 65 78 74 20 31 36 00 a6 b8 89 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 33 89 03 23 8c ff ef 3d 31 e3 6f 13 12 00 cc 00 05 ec af 00 41 d7 46 00 74 65 78
74 20 33 00 11 b3 00 00 00 01 07 88 20 00 3d 31 c8 63 00 74 65 78 74 20 33 39 00 20 06 74 65 78
74 20 b2 8c 00 16 d7 63 ca 09 00 00 00 00 00 00 00 00 00 00 00 00 00 00 ec 98 af 26 06 ec 91 00
30 88 ce 74 65 78 74 20 38 b9
