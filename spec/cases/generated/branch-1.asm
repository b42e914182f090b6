S set 0
V0 rmb 15
V1 rmb 36
V2 rmb 54
V3 rmb 33
 org $3000
L0:	ldy #012h a comment
 ifgt S-07h
 cmpu ,u
 else
S set (S+4)&7
 endc
L1 fcb S
L2:	ldd 0c7cdh a comment
 ifgt S-$6
 addw #K6
 else
S set (S+1)&7
 endc
L3 fcb S
L4:	cmpu $e14 a comment
L5:	ldd #$49&@6==K5
L6:	sty [K1,x]
L7:	addw #L1-L3
L8	zmb 24
L9:	ldd #L7-L8 a comment
L10:	mul a comment
L11	fdb L12	; note
L12:	rmb 31	; note
L13:	fcb L7,L10
L14	bne L9 a comment
L15	fcb L12,%10011010	; note
L16	leau K2,u a comment
 ifne S-3
 rts
 else
S set (S+0)&7
 endc
L17 fcb S
L18	cmpu ,--x	; note
L19:	ldd L16+0
L20	fcn /text 9/
L21:	bra L21
L22:	mul	; note
L23	ldd L19,pcr
L24	lda <K0 a comment
L25	bsr L25 a comment
L26:	stq 0d5h a comment
L27:	stq $f0
L28	leay -104,u	; note
L29:	ldd 22,x
L30:	leay w,y	; note
 ifne S-$1
 bcc L35
 else
S set (S+3)&7
 endc
L31 fcb S
L32:	ldd V2,u	; note
L33	fcs /text 97/
L34	fcs /text 60/
L35:	fcs /text 5/ a comment
L36	cmpu [-64,x]
L37	orb #(8)&255
L38	leau e,y
 ifne S-%110
 ldd [K5,x]
 else
S set (S+3)&7
 endc
L39 fcb S
L40:	sty L45,pcr
L41:	orb #(15)&255
L42:	rmb 12 a comment
L43:	bra L43	; note
 ifeq S-@7
 lbne L39
 else
S set (S+3)&7
 endc
L44 fcb S
L45:	cmpb #((K4*K4)/6)&255 a comment
L46:	orb #(1)&255	; note
L47:	addw #L44-L44	; note
L48	lda L47,pcr
L49:	jsr [,--x] a comment
L50:	bsr L47 a comment
L51:	fcb (K6)/5+11+K7
 ifle S-$6
 stb $abc8
 else
S set (S+2)&7
 endc
L52 fcb S
L53	fcb K2	; note
L54	fcb (0dh|133),L58	; note
L55:	zmb 24
L56	lbra L57
L57	fcb L56,L52
L58	lda #($25)&255	; note
K0 equ @7
K1 equ 9
K2 equ @1111
K3 equ 35
K4 equ $6
K5 equ 217
K6 equ 0
K7 equ 067h
;;; flags: -r -pnoforwardrefmax,autobranchlength
;;; bytes out.bin
10 8e 00 12 04 fc c7 cd 05 11 b3 0e 14 cc 00 00 10 af 98 09 10 8b ff fc 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 cc ff fc 3d 30 36 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 14 33 26 d7 36 9a 33 c9 02 49 39
05 11 a3 83 fc 30 5b 74 65 78 74 20 39 00 20 fe 3d ec 8c f0 96 07 8d fe 10 dd d5 10 dd f0 31 c8
98 ec 88 16 31 ae 24 12 05 ec c8 33 74 65 78 74 20 39 b7 74 65 78 74 20 36 b0 74 65 78 74 20 b5
11 a3 98 c0 ca 08 33 a7 ec 99 00 d9 05 10 af 8c 11 ca 0f 00 00 00 00 00 00 00 00 00 00 00 00 20
fe 00 c1 06 ca 01 10 8b 00 00 a6 8c f9 ad 93 8d f5 72 f7 ab c8 00 49 8d f5 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 20 00 f1 d5 86 25
