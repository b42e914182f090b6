S set 0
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
V0 rmb 3
V1 rmb 85
V2 rmb 75
V3 rmb 63
 org $3000
L0:	zmb 6
L1	stb ,--s
L2	down 2,a
L3:	mix L0,3
L4	lda ,y++ a comment
L5	leax ,y++
 ifne S-3
 cmpx #(297)/7
 else
S set (S+4)&7
 endc
L6 fcb S
L7:	mix L7,3	; note
L8:	fcn /text 44/ a comment
L9:	wrap (%0)/1,L8	; note
L10	clra a comment
L11:	wrap (183),L17 a comment
L12	mix L6,1
L13:	wrap (K7),L17
L14:	wrap 241,L15 a comment
L15	mix L9,0 a comment
 ifeq S-$3
 lbcc L11
 else
S set (S+4)&7
 endc
L16 fcb S
L17	down 0,b	; note
L18	zmb 20
L19:	wrap 109,L17	; note
L20	wrap (19),L15
L21	jsr L26	; note
L22:	lda ,--s a comment
L23:	down 0,b	; note
L24:	wrap (0eh)/7,L22 a comment
L25	mix L24,1 a comment
L26	lda L24,pcr a comment
L27	mix L21,1	; note
L28:	down 3,b
L29:	mix L32,1
L30:	wrap (K4),L24
L31	lde #(6)&255 a comment
L32:	down 3,b a comment
L33	jsr K6,u a comment
L34	sexw
L35	down 0,b
L36	sty L32
L37	lbcc L38
L38:	fcs /text 36/
K0 equ @16
K1 equ 0
K2 equ 465
K3 equ @1376
K4 equ @132
K5 equ @726
K6 equ @7
K7 equ 77
;;; flags: -b
;;; bytes out.bin
00 00 e6 30 00 00 00 00 00 00 00 e7 e3 4a 4a 30 09 30 08 8e 30 00 00 00 00 20 00 26 f6 a6 a1 30
a1 8c 00 2a 00 8e 30 20 00 00 00 20 00 26 f6 74 65 78 74 20 34 34 00 00 00 30 2a 8e 30 2a 26 fb
4f 00 b7 30 65 8e 30 65 26 fb 8e 30 1f 00 20 00 26 f8 00 4d 30 65 8e 30 65 26 fb 00 f1 30 5f 8e
30 5f 26 fb 8e 30 32 26 fb 04 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 6d
30 65 8e 30 65 26 fb 00 13 30 5f 8e 30 5f 26 fb bd 30 a1 a6 e3 00 02 30 8e 8e 30 8e 26 fb 8e 30
90 00 20 00 26 f8 a6 8c ec 8e 30 8b 00 20 00 26 f8 5a 5a 5a 30 ae 30 ad 30 ac 8e 30 c9 00 20 00
26 f8 00 5a 30 90 8e 30 90 26 fb 11 86 06 5a 5a 5a 30 cb 30 ca 30 c9 ad c9 00 07 14 10 bf 30 c9
10 24 00 00 74 65 78 74 20 33 b6 ff 00 00 00 00
