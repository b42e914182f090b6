S set 0
K0 equ 11
K1 equ @1
K2 equ @0
K3 equ 146
V0 rmb 46
V1 rmb 17
V2 rmb 35
V3 rmb 88
 org $3000
L0:	leax ,x++
L1	fcn /text 84/	; note
L2:	stb V3,u
L3:	rmb 36	; note
L4	cmpx #L4-L0
L5:	lda #(17)&255
L6	ldd #K0	; note
L7:	fcs /text 10/
L8:	ldd #012bh
L9:	lde #(K6<>273<>K2)&255
L10	bsr L12	; note
 ifne S-3
 ldd L15
 else
S set (S+0)&7
 endc
L11 fcb S
L12	sexw
L13:	jsr ,y++
L14	leau K2,x
L15	nop	; note
L16	fcn /text 6/
L17	swi2
 ifne S-@3
 lde #((@42)/3)&255
 else
S set (S+3)&7
 endc
L18 fcb S
L19	lda #(((K6)))&255 a comment
L20:	fcb L20,K2|0119h-(K2)/5 a comment
L21:	cmpu <L17	; note
L22:	ldd V2 a comment
 ifgt S-@0
 cmpu ,--s
 else
S set (S+0)&7
 endc
L23 fcb S
L24:	lbcc L21
 ifne S-$6
 ldd L19+1
 else
S set (S+0)&7
 endc
L25 fcb S
L26	sty >L28+1
L27:	sty ,y++
L28:	rmb 41	; note
L29	fcb %1111011
L30	orb #(9)&255	; note
L31	lbsr L34
L32	fdb (K0+%0),($7)/5 a comment
L33	lbsr L29
L34	bne L28 a comment
L35	fcb L40,$5	; note
L36	fdb L40 a comment
L37	lbcc L31
L38	clra
L39:	lbra L40
L40	mul
K4 equ 0
K5 equ 0ah
K6 equ $16
K7 equ 030h
;;; flags: -r -pnoforwardrefmax,autobranchlength
;;; bytes out.bin
30 81 74 65 78 74 20 38 34 00 e7 c8 62 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 8c 00 31 86 11 cc 00 0b 74 65 78 74 20 31 b0
cc 01 2b 11 86 01 8d 04 fc 30 51 00 14 ad a1 33 84 12 74 65 78 74 20 36 00 10 3f 11 86 0b 00 86
16 61 19 11 93 59 dc 3f 00 24 f8 fc 30 60 00 10 bf 30 77 10 af a1 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 7b
ca 09 8d 06 00 0b 00 01 8d f5 26 ca b5 05 30 b5 24 f0 4f 20 00 3d
