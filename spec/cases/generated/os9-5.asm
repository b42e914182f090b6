S set 0
K0 equ %111100
K1 equ @15
K2 equ @221
K3 equ %1000
K4 equ 1
K5 equ @1
K6 equ 15
 mod size,name,$11,$81,L0,data
V0 rmb 2
V1 rmb 78
V2 rmb 4
V3 rmb 86
data equ .
name fcs /gen/
 zmb 256
L0:	fcn /text 96/
L1	mul
L2:	zmb 3
L3	cmpu ,y++
L4:	clr >V1
 ifgt S-@1
 fcs /text 40/
 else
S set (S+2)&7
 endc
L5 fcb S
L6	fcn /text 38/	; note
L7:	lda #(@121)&255	; note
L8	ldd [V2,u]
L9	lde #((7&16)/6)&255
L10:	fcn /text 32/
L11	leay K4,x	; note
L12:	fcc /text 52/
L13	lbne L10
L14	fcs /text 81/ a comment
 ifle S-2
 lbsr L13
 else
S set (S+2)&7
 endc
L15 fcb S
L16	leau K5,u	; note
L17	fcn /text 98/ a comment
L18	clr [K7,x]	; note
L19	fcb L16,(K6*11)
L20:	lbsr L18 a comment
L21	lda #((%11010011))&255
L22:	fcn /text 33/ a comment
L23	leay ,--s
L24	fdb L29,((K3)/5)/5,L26
L25	fcb K5,16,L28
 ifle S-2
 fcn /text 44/
 else
S set (S+1)&7
 endc
L26 fcb S
L27	stb L27,pcr
L28	cmpx #L30-L33
L29	leax 142,y
 ifgt S-@4
 leau ,u++
 else
S set (S+1)&7
 endc
L30 fcb S
 ifne S-@6
 leay w,x
 else
S set (S+1)&7
 endc
L31 fcb S
L32	fdb L31,K2,L37
L33	zmb 19 a comment
L34	nop	; note
L35	ldd V3,u a comment
L36:	lda <@162271
L37	clr ,x++
L38:	lda ,x++ a comment
L39:	leay ,--s	; note
L40:	fdb L38,L41,@3 a comment
L41:	zmb 12	; note
L42	zmb 1	; note
L43:	lbne L42	; note
L44:	fdb L39,L39,(K6)
L45	zmb 21 a comment
 ifgt S-@5
 lbsr L45
 else
S set (S+4)&7
 endc
L46 fcb S
L47	fcn /text 91/	; note
L48:	stb K1
 emod
size equ *
K7 equ 1
;;; flags: -fos9 -ppcaspcr,nosymbolcase,condundefzero,noforwardrefmax
;;; bytes out.bin
87 cd 01 f6 00 0d 11 81 df 01 10 00 aa 67 65 ee 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 74 65 78 74 20 39 36 00 3d 00 00 00 11 a3 a1 7f
00 02 02 74 65 78 74 20 33 38 00 86 51 ec d8 50 11 86 00 74 65 78 74 20 33 32 00 31 01 74 65 78
74 20 35 32 10 26 ff eb 74 65 78 74 20 38 b1 17 ff f2 02 33 41 74 65 78 74 20 39 38 00 6f 98 01
53 a5 17 ff f8 86 d3 74 65 78 74 20 33 33 00 31 e3 01 89 00 00 01 82 01 10 86 74 65 78 74 20 34
34 00 02 e7 8c fd 8c ff f6 30 a9 00 8e 03 31 8e 03 01 90 00 91 01 b0 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 12 ec c8 54 96 b9 6f 81 a6 81 31 e3 01 b2 01 bc 00 03 00 00 00 00
00 00 00 00 00 00 00 00 00 10 26 ff fb 01 b4 01 b4 00 0f 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 07 74 65 78 74 20 39 31 00 d7 0d 7c 9c 06
