S set 0
K0 equ 03eh
K1 equ 187
K2 equ 01h
K3 equ 224
K4 equ 0eeh
K5 equ 028ah
K6 equ 0dh
 org $3000
L0:	fcc /text 39/
L1:	lbne L5
L2:	fdb 34
L3	stq [104,y] a comment
L4	fcc /text 37/ a comment
 ifgt S-$3
 lbsr L6
 else
S set (S+0)&7
 endc
L5 fcb S
L6	fcb (K3)-%11011000,(18)
L7	clr >K7	; note
L8:	leay L5,pcr
L9	stb V0	; note
L10	ldy #(011eh)/1 a comment
L11:	leax L5,pcr	; note
L12:	lbcc L17
 ifgt S-@6
 lbra L9
 else
S set (S+3)&7
 endc
L13 fcb S
L14	fcc /text 10/	; note
L15:	leax L10,pcr a comment
L16:	zmb 1
L17	orb #(296)&255
L18	lbne L17
L19	lbra L18	; note
L20	clra	; note
L21:	jsr K0 a comment
L22:	swi2
L23:	clr [b,u]	; note
L24:	cmpx #L23-L24 a comment
 ifne S-@4
 fdb (11)/4<>%10001,L21,(@426)/3
 else
S set (S+0)&7
 endc
L25 fcb S
L26:	fdb ($b8)/4,@356==@51<>@2+91
 ifgt S-@0
 ldy #L33-L27
 else
S set (S+0)&7
 endc
L27 fcb S
L28	rmb 37 a comment
L29:	fcn /text 29/	; note
L30	leau ,x++
L31	fcn /text 41/	; note
L32	lda [V2,u]
L33	rmb 2 a comment
L34	fcs /text 3/ a comment
L35	addw #%10010101
L36:	ldd [136,s]
L37	lbra L37 a comment
L38	mul	; note
 ifeq S-%11
 lbsr L34
 else
S set (S+0)&7
 endc
L39 fcb S
L40:	nop a comment
L41	lbra L41
 org 0
V0 rmb 29
V1 rmb 38
V2 rmb 9
V3 rmb 42
K7 equ 153
;;; flags: -b -pnoforwardrefmax
;;; bytes out.bin
00 00 5d 30 00 74 65 78 74 20 33 39 10 26 00 0d 00 22 10 ed b8 68 74 65 78 74 20 33 37 00 08 12
7f 00 99 31 8c f7 d7 00 10 8e 01 1e 30 8c ee 10 24 00 0c 03 74 65 78 74 20 31 30 30 8c ea 00 ca
28 10 26 ff fa 16 ff f9 4f 9d 3e 10 3f 6f d5 8c ff fe 00 01 30 44 00 5c 03 00 2e 00 01 10 8e 00
3b 03 00 00 15 30 82 74 65 78 74 20 32 39 00 33 81 74 65 78 74 20 34 31 00 a6 d8 43 00 00 1a 30
99 74 65 78 74 20 b3 10 8b 00 95 ec f9 00 88 16 ff fd 3d 17 ff eb 03 12 16 ff fd ff 00 00 00 00
