S set 0
V0 rmb 39
V1 rmb 20
V2 rmb 78
V3 rmb 41
 org $3000
L0	fcb 271,L6
L1	ldd #L2-L0 a comment
 ifeq S-1
 lda L0,pcr
 else
S set (S+0)&7
 endc
L2 fcb S
L3:	stq [,u++]
L4:	stb L0
 ifgt S-%10
 fcs /text 93/
 else
S set (S+4)&7
 endc
L5 fcb S
L6:	rts
L7:	fdb K5,L3,K3
L8:	fcs /text 77/	; note
L9:	fcs /text 59/ a comment
L10	stq L11+0
L11	bsr L8	; note
L12:	fcb @243 a comment
L13	clr -57,s
L14	jsr [V3,u]	; note
L15	rts
L16	rmb 3
L17	fdb L21
L18:	sty >$ff a comment
L19	fcb L22,L18
L20:	nop
 ifgt S-3
 fdb L17
 else
S set (S+3)&7
 endc
L21 fcb S
L22	fcc /text 49/	; note
L23:	zmb 21
L24	lbra L24	; note
L25:	cmpb #((K2))&255
L26:	leax K6,x
L27:	negd	; note
L28	ldd -114,y
 ifgt S-3
 ldy #L32-L34
 else
S set (S+4)&7
 endc
L29 fcb S
L30	fcb $13
L31	stb L27,pcr
L32	rmb 36 a comment
L33:	negd	; note
L34	fcn /text 33/
K0 equ %0
K1 equ 677
K2 equ %0
K3 equ 07bh
K4 equ 01bh
K5 equ $31d
K6 equ $0
K7 equ 826
;;; flags: -r -pnoforwardrefmax,autobranchlength
;;; bytes out.bin
0f 0d cc 00 05 00 10 ed d1 f7 30 00 04 39 03 1d 30 06 00 7b 74 65 78 74 20 37 b7 74 65 78 74 20
35 b9 10 fd 30 26 8d ec a3 6f e8 c7 ad d9 00 89 39 00 00 00 30 3f 10 bf 00 ff 40 36 12 30 34 04
74 65 78 74 20 34 39 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 20 fe c1 00
30 84 10 40 ec a8 8e 10 8e ff da 04 13 e7 8c f2 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 10 40 74 65 78 74 20 33 33 00
