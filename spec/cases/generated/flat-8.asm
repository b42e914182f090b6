S set 0
K0 equ 7
K1 equ $0
V0 rmb 89
V1 rmb 54
V2 rmb 54
V3 rmb 21
 org $3d07
 setdp 1
L0:	ldy #L0 a comment
L1:	lbsr L1	; note
L2	zmb 21 a comment
L3:	leay ,--x a comment
L4:	lda >L7+0	; note
L5:	fdb (K7)/6==(37)/2
L6:	addw #L0-L0
L7	fcs /text 87/	; note
L8	jsr $28
L9	cmpb #(K6)&255	; note
 ifgt S-%111
 cmpx #L6-L16
 else
S set (S+1)&7
 endc
L10 fcb S
L11	orb #(K4)&255
L12:	lda #(($6)/3)&255 a comment
L13	orb #(19)&255
L14	leax w,y	; note
L15	cmpu [,y++] a comment
L16:	lda >$76
 ifgt S-6
 fdb L19
 else
S set (S+1)&7
 endc
L17 fcb S
L18:	lbra L12
 ifle S-08h
 fdb L15
 else
S set (S+0)&7
 endc
L19 fcb S
L20	lda #((0a3h))&255
L21:	leau L16,pcr
L22	lda #(0ch)&255
L23:	fdb L28 a comment
L24:	lbne L19
L25	orb #(0ah)&255
L26	ldd [K2,u]	; note
L27	fdb L26
 ifgt S-8
 fcn /text 44/
 else
S set (S+4)&7
 endc
L28 fcb S
L29	ldy #K2
L30:	stq 16694 a comment
 ifeq S-@7
 ldy #K0
 else
S set (S+2)&7
 endc
L31 fcb S
L32:	lda <17398	; note
L33:	stq %1100001001111
L34	fcn /text 42/ a comment
L35	leax L39,pcr a comment
L36:	fdb L35,L30,$1
L37	ldd ,u++	; note
L38	swi2
L39	leay K7,u
L40:	addw #L42-L36 a comment
L41:	cmpx #197	; note
L42	rts
L43	rmb 36 a comment
L44:	fcb (10^53)
L45:	sty L42,pcr	; note
L46:	fcn /text 2/ a comment
L47	fcs /text 53/
L48:	lda L48,pcr
L49	fcn /text 55/
L50:	leax L49,pcr
K2 equ @5
K3 equ $0
K4 equ $284
K5 equ %0
K6 equ %11
K7 equ 1
;;; bytes out.bin
10 8e 3d 07 17 ff fd 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 31 83 b6 3d
2e 00 00 10 8b 00 00 74 65 78 74 20 38 b7 bd 00 28 c1 03 01 ca 84 86 02 ca 13 30 ae 11 a3 b1 b6
00 76 02 16 ff f0 3d 43 02 86 a3 33 8c f1 86 0c 3d 65 10 26 ff f2 ca 0a ec d9 00 05 3d 5f 06 10
8e 00 05 10 fd 41 36 00 96 f6 10 fd 18 4f 74 65 78 74 20 34 32 00 30 8d 00 0a 3d 7d 3d 6a 00 01
ec c1 10 3f 31 c9 00 01 10 8b 00 15 8c 00 c5 39 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 3f 10 af 8c d6 74 65 78 74 20 32 00
74 65 78 74 20 35 b3 a6 8d ff fc 74 65 78 74 20 35 35 00 30 8c f5
