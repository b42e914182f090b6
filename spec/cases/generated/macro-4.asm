S set 0
K0 equ 0c1h
K1 equ $0
K2 equ @37
K3 equ @2
K4 equ $a
K5 equ %0
K6 equ $0
K7 equ 0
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
V0 rmb 5
V1 rmb 9
V2 rmb 76
V3 rmb 33
 org $3000
L0	fcn /text 24/
L1:	zmb 8
L2:	down 2,b a comment
 ifne S-6
 fcn /text 94/
 else
S set (S+4)&7
 endc
L3 fcb S
L4	mix L0,1
L5	addw #(K5)
L6:	mix L6,1
L7:	rmb 41	; note
L8:	wrap 011h,L14 a comment
L9	down 3,a	; note
L10	cmpb #(135)&255
L11:	fdb L10,(K0|8)/5,K1
L12	mix L12,1	; note
 ifeq S-$4
 clra
 else
S set (S+2)&7
 endc
L13 fcb S
L14	mix L15,2 a comment
 ifeq S-%1000
 fdb L11,L20
 else
S set (S+1)&7
 endc
L15 fcb S
L16	wrap ($5c),L15	; note
L17:	wrap @0<>%1110,L11
L18:	zmb 10
L19:	lbcc L14 a comment
L20	mix L18,0
L21:	fdb K3,L20,%11001001	; note
L22:	mix L22,3	; note
L23:	wrap (2)/5,L28 a comment
L24	clr L21+4	; note
L25	wrap (02h),L22 a comment
 ifeq S-%110
 fcs /text 17/
 else
S set (S+3)&7
 endc
L26 fcb S
L27	down 1,b
L28	lbra L34 a comment
L29:	down 4,a a comment
L30	orb #((@4))&255	; note
L31	mix L30,3
L32	down 3,a
L33:	mix L34,0
L34	wrap 251*K5,L34 a comment
;;; flags: -b
;;; bytes out.bin
00 00 33 30 00 74 65 78 74 20 32 34 00 00 00 00 00 00 00 00 00 5a 5a 30 11 30 10 74 65 78 74 20
39 34 00 00 8e 30 00 00 20 00 26 f8 10 8b 00 00 8e 30 2b 00 20 00 26 f8 00 00 b9 30 5c 00 11 30
7f 8e 30 7f 26 fb 4a 4a 4a 30 67 30 66 30 65 c1 87 30 6e 00 28 00 00 8e 30 76 00 20 00 26 f8 04
8e 30 88 00 00 20 00 26 f7 05 00 5c 30 88 8e 30 88 00 20 00 26 f8 00 01 30 70 8e 30 70 00 20 00
26 f8 00 00 00 00 00 00 00 00 00 00 10 24 ff d0 8e 30 a1 26 fb 00 02 30 af 00 c9 8e 30 ba 00 00
00 20 00 26 f6 00 00 30 e3 8e 30 e3 00 20 00 26 f8 7f 30 b8 00 02 30 ba 8e 30 ba 00 20 00 26 f8
00 5a 30 e0 16 00 26 4a 4a 4a 4a 30 e9 30 e8 30 e7 30 e6 ca 04 8e 30 f2 00 00 00 20 00 26 f6 4a
4a 4a 31 00 30 ff 30 fe 8e 31 0c 26 fb 00 00 31 0c 8e 31 0c 26 fb ff 00 00 00 00
