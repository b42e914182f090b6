S set 0
K0 equ 153
 org $3000
L0	fcb K5&@2+K2 a comment
L1	lbra L7 a comment
 ifne S-3
 lda [L0,pcr]
 else
S set (S+1)&7
 endc
L2 fcb S
L3:	cmpb #(K6+248==3)&255
 ifgt S-@0
 rmb 0
 else
S set (S+0)&7
 endc
L4 fcb S
L5:	fcb L7,L0
L6:	swi2
L7	fcn /text 4/
L8:	sty [V1,u]
L9:	ldd #L13-L5
L10	swi2 a comment
L11	stb <0f9a4h	; note
L12	addw #17680
L13:	clra a comment
L14	zmb 25 a comment
L15:	lbcc L11 a comment
 ifgt S-02h
 negd
 else
S set (S+1)&7
 endc
L16 fcb S
L17	lbsr L19
L18:	leax L13,pcr	; note
 ifne S-$2
 lde #(($4)/2)&255
 else
S set (S+2)&7
 endc
L19 fcb S
L20:	lde #(@57)&255	; note
L21:	rmb 41
L22	leay 128,y
L23:	negd
L24	sty L20+1
L25	zmb 13
L26:	clr >V1
L27	negd
L28	lbne L31 a comment
L29	sty >K0
L30:	ldd K2	; note
L31	orb #((K6))&255
 org 0
V0 rmb 24
V1 rmb 11
V2 rmb 52
V3 rmb 55
K1 equ %1000
K2 equ 185
K3 equ 0
K4 equ 0c9h
K5 equ 00h
K6 equ %1011000111
K7 equ 95
;;; flags: -b -pnoforwardrefmax
;;; bytes out.bin
00 00 51 30 00 00 16 00 0b a6 9c f9 00 c1 00 00 0f 00 10 3f 74 65 78 74 20 34 00 10 af d8 18 cc
00 1a 10 3f d7 a4 10 8b 45 10 4f 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 10 24 ff dc 01 17 00 06 30 8c db 11 86 02 01 11 86 2f 00 00 28 30 7a 31 a9 00 80 10
40 10 bf 30 4f 00 00 00 00 00 00 00 00 00 00 00 00 00 7f 00 18 10 40 10 26 00 06 10 bf 00 99 dc
b9 ca c7 ff 00 00 00 00
