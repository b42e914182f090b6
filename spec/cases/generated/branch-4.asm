S set 0
K0 equ 0
K1 equ 06fh
K2 equ 0a3h
K3 equ $d
K4 equ 3
K5 equ %10000101
K6 equ 196
V0 rmb 42
V1 rmb 34
V2 rmb 78
V3 rmb 11
 org $3000
L0:	cmpu ,x++ a comment
 ifne S-7
 lda L4,pcr
 else
S set (S+4)&7
 endc
L1 fcb S
L2:	cmpu [50,u]	; note
 ifle S-3
 orb #(K6&K1)&255
 else
S set (S+2)&7
 endc
L3 fcb S
L4	bcc L6 a comment
 ifgt S-%111
 lde #(94)&255
 else
S set (S+3)&7
 endc
L5 fcb S
L6:	clra a comment
L7	ldy #@21
 ifeq S-2
 lda #(0fah)&255
 else
S set (S+3)&7
 endc
L8 fcb S
L9:	cmpu ,y++ a comment
L10:	fdb L14,L12
L11	cmpu w,s	; note
L12:	leau K2,u
L13:	fcb @232,L19,L18
 ifne S-0
 lda L17
 else
S set (S+4)&7
 endc
L14 fcb S
L15:	zmb 14
L16	clra
L17:	stb -117,u
 ifne S-@4
 cmpu L13
 else
S set (S+1)&7
 endc
L18 fcb S
L19	rmb 17
L20:	clra a comment
L21:	lbne L24 a comment
L22	addw #088h
L23	cmpu L23	; note
L24:	addw #%110001111 a comment
L25:	zmb 7	; note
L26	clr V0
L27	fcs /text 50/
L28	fcs /text 89/	; note
L29	fcb 6<>(7),L24 a comment
L30	lbsr L26
L31	lda K1,x a comment
K7 equ $88
;;; flags: -r -pnoforwardrefmax,autobranchlength
;;; bytes out.bin
11 a3 81 a6 8c 08 00 11 a3 d8 32 ca 44 00 24 01 03 4f 10 8e 00 11 06 11 a3 a1 30 2b 30 21 11 a3
ee 33 c9 00 a3 9a 43 42 b6 30 3b 06 00 00 00 00 00 00 00 00 00 00 00 00 00 00 4f e7 c8 8b 11 b3
30 25 06 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 4f 26 08 10 8b 00 88 11 b3 30 5b 10
8b 01 8f 00 00 00 00 00 00 00 0f 00 74 65 78 74 20 35 b0 74 65 78 74 20 38 b9 01 5f 8d ec a6 88
6f
