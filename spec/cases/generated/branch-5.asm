S set 0
K0 equ %0
K1 equ 1
K2 equ 03dh
K3 equ @1256
K4 equ 06ch
V0 rmb 44
V1 rmb 47
V2 rmb 34
V3 rmb 28
 org $3000
L0:	fcn /text 19/
L1:	lda >K4 a comment
L2	sty K5 a comment
L3:	leau ,x++ a comment
L4	bne L0	; note
L5	fcc /text 30/ a comment
L6:	rmb 8	; note
L7:	addw #V2 a comment
L8:	clra a comment
L9	cmpu K7,u a comment
L10:	lbne L7
L11	fcs /text 50/	; note
L12	leax b,s a comment
 ifne S-8
 leax L13,pcr
 else
S set (S+4)&7
 endc
L13 fcb S
L14:	fdb 19,%101101&(K0) a comment
L15	rmb 11
L16:	fcs /text 43/
L17:	lda #(244)&255
L18	lbcc L18	; note
L19:	lda L16,pcr a comment
L20	bsr L25	; note
L21:	bne L26
 ifle S-7
 stb >K5
 else
S set (S+1)&7
 endc
L22 fcb S
L23:	nop
L24	fcb L23,@60,L27
L25	fcs /text 83/	; note
L26	stq [18,w]	; note
L27:	fcc /text 68/
L28:	stb >120
L29:	cmpb #(((K7)/2))&255	; note
L30:	cmpu e,x
L31	stb V2
 ifne S-04h
 zmb 22
 else
S set (S+2)&7
 endc
L32 fcb S
L33	bra L32	; note
 ifeq S-$4
 zmb 27
 else
S set (S+4)&7
 endc
L34 fcb S
L35	ldy #V3
 ifgt S-6
 leay V1,u
 else
S set (S+3)&7
 endc
L36 fcb S
 ifle S-%11
 leau L36,pcr
 else
S set (S+2)&7
 endc
L37 fcb S
L38:	nop	; note
L39	stq ,u++ a comment
L40	zmb 10 a comment
 ifle S-@5
 leay 101,u
 else
S set (S+2)&7
 endc
L41 fcb S
L42:	bne L36 a comment
 ifne S-7
 fcb L37,L47
 else
S set (S+4)&7
 endc
L43 fcb S
L44:	ldd L38 a comment
L45:	sty L42,pcr a comment
L46:	addw #L48-L52
L47:	lde #(K2*277)&255	; note
L48	rmb 34
 ifne S-1
 zmb 9
 else
S set (S+2)&7
 endc
L49 fcb S
L50:	ldd <%11001110
L51:	lde #((K0))&255
L52:	fcc /text 11/
L53:	zmb 15
L54:	cmpu L57,pcr a comment
L55	stb ,x++
L56	ldd ,x++ a comment
L57	fcs /text 25/	; note
K5 equ 422
K6 equ 14
K7 equ 160
;;; flags: -r -pnoforwardrefmax,autobranchlength
;;; bytes out.bin
74 65 78 74 20 31 39 00 b6 00 6c 10 bf 01 a6 33 81 26 ed 74 65 78 74 20 33 30 00 00 00 00 00 00
00 00 10 8b 00 5b 4f 11 a3 c9 00 a0 26 f4 74 65 78 74 20 35 b0 30 e5 30 8c 00 00 00 13 00 00 00
00 00 00 00 00 00 00 00 00 00 74 65 78 74 20 34 b3 86 f4 24 fe a6 8c f2 8d 0a 26 0f f7 01 a6 00
12 60 30 70 74 65 78 74 20 38 b3 10 ed b0 00 12 74 65 78 74 20 36 38 f7 00 78 c1 50 11 a3 87 d7
5b 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 20 fd 04 10 8e 00 7d 07
01 12 10 ed c1 00 00 00 00 00 00 00 00 00 00 31 c8 65 01 26 ea a0 c3 01 fc 30 a1 10 af 8c f4 10
8b ff d8 11 86 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 03 dc ce 11 86 00 74 65 78 74 20 31 31 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 11 a3 8c 04 e7 81 ec 81 74 65 78 74 20 32 b5
