S set 0
K0 equ 13
K1 equ @0
K2 equ $16
K3 equ 0ch
K4 equ 187
K5 equ 250
 mod size,name,$11,$81,L0,data
V0 rmb 4
V1 rmb 2
V2 rmb 5
V3 rmb 56
data equ .
name fcs /gen/
 zmb 256
L0:	leau b,u a comment
L1:	clr >1
L2:	cmpu 64,s a comment
L3	zmb 15	; note
L4:	fcc /text 88/ a comment
L5:	fcc /text 17/
L6	lbne L2 a comment
L7	lda <K0 a comment
L8	stq [,x++]	; note
L9:	zmb 41 a comment
L10:	mul
L11:	ldd <@255
L12	jsr >@37100 a comment
L13	orb #($9)&255	; note
L14:	zmb 41	; note
L15:	nop	; note
L16	leax L14,pcr a comment
L17	zmb 16
L18	lbsr L16
L19:	zmb 36	; note
L20	lbsr L25	; note
L21	zmb 5
 ifne S-6
 lbsr L21
 else
S set (S+3)&7
 endc
L22 fcb S
L23:	cmpu V3 a comment
 ifeq S-%101
 stb L21,pcr
 else
S set (S+2)&7
 endc
L24 fcb S
L25	fcn /text 25/
 ifle S-8
 lda <L28+3
 else
S set (S+0)&7
 endc
L26 fcb S
L27	leay ,y++
L28:	lbsr L25	; note
L29	cmpb #((K0))&255
L30:	lbra L31	; note
L31	clra a comment
 emod
size equ *
K6 equ 0288h
K7 equ 149
;;; flags: -fos9 -ppcaspcr,nosymbolcase,condundefzero,noforwardrefmax
;;; bytes out.bin
87 cd 01 fd 00 0d 11 81 d4 01 10 00 43 67 65 ee 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 33 c5 7f 00 01 11 a3 e8 40 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 74 65 78 74 20 38 38 74 65 78 74 20 31 37 10 26 ff db 96 0d 10 ed 91 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 3d dc ad bd 3e 40 ca 09 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 12 30 8c d3 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 17 ff ea 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 17 00 0d 00 00 00 00 00 17 ff f8 00
11 93 0b 02 74 65 78 74 20 32 35 00 96 f4 02 31 a1 17 ff f0 c1 0d 16 00 00 4f 2c ff 80
