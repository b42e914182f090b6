S set 0
K0 equ %1
V0 rmb 78
V1 rmb 76
V2 rmb 50
V3 rmb 77
 org %110011111110
 setdp 1
L0:	cmpx #K6
L1	negd
L2:	lde #(%11101100)&255	; note
L3	jsr [d,y]
L4:	rmb 7 a comment
L5:	addw #15 a comment
L6:	lbsr L10	; note
L7:	lbra L12
L8	orb #((%11100100*08h))&255
L9	rmb 38 a comment
L10:	lda L12,pcr
L11	mul	; note
L12	clr -76,y	; note
L13:	fcn /text 11/
L14:	fdb 257
L15	fdb (%11001000|79)/4,05h
L16:	lda L19
L17	ldd #L19-L17 a comment
L18:	fdb L20
L19	addw #4366	; note
L20:	stq <K0
L21	fcc /text 5/
L22	cmpx #%1010100010110011
L23:	lbsr L19
L24:	cmpx #L30+0	; note
 ifne S-%1
 rts
 else
S set (S+2)&7
 endc
L25 fcb S
 ifne S-%1
 stq V2
 else
S set (S+1)&7
 endc
L26 fcb S
L27:	fdb L22 a comment
 ifne S-7
 sty <K4
 else
S set (S+4)&7
 endc
L28 fcb S
 ifeq S-8
 fcn /text 88/
 else
S set (S+2)&7
 endc
L29 fcb S
L30	lbra L31 a comment
L31	zmb 3	; note
L32	ldy #65 a comment
L33:	nop a comment
L34	fcb (K0),L35,L35
L35:	stq K5,u	; note
K1 equ $8
K2 equ 1
K3 equ 15
K4 equ 0c2h
K5 equ 431
K6 equ @0
K7 equ 01beh
;;; flags: --abs
;;; bytes out.bin
8c 00 00 10 40 11 86 ec ad bb 00 00 00 00 00 00 00 10 8b 00 0f 17 00 2b 16 00 2d ca 20 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 a6 8d 00 01 3d 6f a8 b4 74 65 78 74 20 31 31 00 01 01 00 33 00 05 b6 0d 5f cc 00 05 0d
63 10 8b 11 0e 10 dd 01 74 65 78 74 20 35 8c a8 b3 17 ff ed 8c 0d 83 39 00 10 fd 00 9a 00 0d 6c
10 9f c2 00 02 16 00 00 00 00 00 10 8e 00 41 12 01 91 91 10 ed c9 01 af
