S set 0
K0 equ 171
K1 equ $8
K2 equ 58
K3 equ %1
 org $3000
L0	lbra L0
L1:	fcb L0,L3,((K6))/2
L2	fdb (@64)/4+02h,$94
L3:	rmb 43	; note
L4	leau ,x++ a comment
L5:	ldd ,u++
L6	fcb L9,L12
L7	clr <L13+0
L8:	negd	; note
L9:	lbcc L4	; note
L10:	addw #173
L11	lda #(K5)&255 a comment
 ifle S-@4
 mul
 else
S set (S+3)&7
 endc
L12 fcb S
 ifle S-@5
 zmb 33
 else
S set (S+1)&7
 endc
L13 fcb S
L14:	negd
L15	lde #((@7))&255
L16:	mul
 ifle S-$6
 lbcc L15
 else
S set (S+1)&7
 endc
L17 fcb S
L18	addw #K4 a comment
L19	leay V0,u
L20:	jsr V2,u
L21:	leay ,--s a comment
L22:	fcb K4
L23:	sexw
L24	ldd L28,pcr
L25:	nop a comment
 ifne S-$8
 stb <L22+2
 else
S set (S+1)&7
 endc
L26 fcb S
L27:	swi2	; note
L28:	orb #(%111)&255	; note
L29:	zmb 18
L30	fdb L29,L24	; note
L31:	lde #(K7)&255	; note
L32:	fcb L32,L28,L32	; note
L33:	addw #($5)
L34	ldd L29,pcr	; note
L35	lbcc L31	; note
L36:	ldd [K5,x]
L37:	leay a,y	; note
L38:	ldy #L38-L41 a comment
L39	fdb 15,$10e
 ifeq S-3
 rmb 26
 else
S set (S+1)&7
 endc
L40 fcb S
L41:	lda -37,s a comment
L42	lde #(8)&255	; note
L43:	sty ,y
L44:	rmb 19	; note
 org 0
V0 rmb 9
V1 rmb 82
V2 rmb 32
V3 rmb 20
K4 equ 0233h
K5 equ 37
K6 equ 02c0h
K7 equ 01h
;;; flags: -b -pnoforwardrefmax
;;; bytes out.bin
00 00 0a 30 00 16 ff fd 00 0a 60 00 0f 00 94 00 00 99 30 35 33 81 ec c1 3f 4a 0f 6c 10 40 10 24
ff f2 10 8b 00 ad 86 25 3d 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 10 40 11 86 07 3d 10 24 ff f8 00 10 8b 02 33 31 c4 ad c8 5b
31 e3 33 14 ec 8c 06 12 d7 85 00 10 3f ca 07 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 30 90 30 85 11 86 01 a9 8e a9 10 8b 00 05 ec 8c dd 10 24 ff ef ec 98 25 31 a6 10 8e ff f7 00
0f 01 0e 01 a6 e8 db 11 86 08 10 af a4 ff 00 00 00 00
