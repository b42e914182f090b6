S set 0
K0 equ $2da
K1 equ 08bh
K2 equ 375
K3 equ %11000010
K4 equ 19
mix macro
l@ ldx #\1
 ifne \2
 zmb {2}
 bra o@
 endc
o@ bne l@
 endm
down macro
 ifgt \1
p@ dec\2
 down \1-1,\2
 fdb p@
 endc
 endm
wrap macro
S set (S+\#)&7
 fdb \*
 mix \2,S&1
 endm
V0 rmb 31
V1 rmb 52
V2 rmb 9
V3 rmb 12
 org $3000
L0:	mix L3,3 a comment
L1	mix L0,3 a comment
L2:	stb K7,x	; note
L3	wrap 18,L2	; note
L4	mix L6,2	; note
L5:	leau L10,pcr
L6	leax ,--x
 ifle S-%111
 rts
 else
S set (S+1)&7
 endc
L7 fcb S
L8	fcs /text 93/
L9	mix L11,2 a comment
 ifne S-$2
 lda #(%100011101)&255
 else
S set (S+0)&7
 endc
L10 fcb S
L11	lbne L16 a comment
L12:	down 4,b a comment
L13:	down 1,a
L14:	fcs /text 31/
L15	wrap (K3),L15
L16:	mix L12,1 a comment
L17:	mul	; note
L18	wrap K2,L14
L19:	lde #((%1001100))&255
L20:	mix L23,0
L21:	lda #((9)|%11)&255
L22	mix L27,2
L23	lbra L20	; note
 ifne S-%0
 lbra L27
 else
S set (S+1)&7
 endc
L24 fcb S
L25	sty ,--x
L26	down 4,b
L27:	wrap 013h+$1,L21 a comment
 ifgt S-$7
 leay ,x++
 else
S set (S+0)&7
 endc
L28 fcb S
L29:	cmpb #(%1011)&255
L30	mix L24,2
L31:	leau -144,u a comment
L32	rmb 37
L33:	rmb 19
L34:	down 3,b
L35:	mix L37,1
L36	mix L37,3
L37	leau K1,x
K5 equ 034h
K6 equ %10010111
K7 equ 2
;;; flags: -b
;;; bytes out.bin
00 00 ba 30 00 8e 30 18 00 00 00 20 00 26 f6 8e 30 00 00 00 00 20 00 26 f6 e7 89 00 02 00 12 30
14 8e 30 14 26 fb 8e 30 2e 00 00 20 00 26 f7 33 8d 00 14 30 83 39 02 74 65 78 74 20 39 b3 8e 30
43 00 00 20 00 26 f7 02 10 26 00 1f 5a 5a 5a 5a 30 4a 30 49 30 48 30 47 4a 30 53 74 65 78 74 20
33 b1 00 c2 30 5d 8e 30 5d 26 fb 8e 30 47 00 20 00 26 f8 3d 01 77 30 56 8e 30 56 26 fb 11 86 4c
8e 30 8b 26 fb 86 0b 8e 30 a1 00 00 20 00 26 f7 16 ff ed 16 00 10 06 10 af 83 5a 5a 5a 5a 30 98
30 97 30 96 30 95 00 14 30 80 8e 30 80 26 fb 00 c1 0b 8e 30 91 00 00 20 00 26 f7 33 c9 ff 70 00
00 1f 30 f2 5a 5a 5a 30 f4 30 f3 30 f2 8e 31 0d 00 20 00 26 f8 8e 31 0d 00 00 00 20 00 26 f6 33
89 00 8b ff 00 00 00 00
