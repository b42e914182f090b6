S set 0
K0 equ $b0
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
V0 rmb 24
V1 rmb 11
V2 rmb 52
V3 rmb 55
 org $3000
L0	wrap K6-@2,L1 a comment
L1:	leau -60,s
 ifgt S-$5
 zmb 5
 else
S set (S+1)&7
 endc
L2 fcb S
L3	clr [,--x]	; note
L4:	mix L1,1
L5:	wrap (K3),L9
L6	wrap 16,L5
L7:	wrap %1111*069h,L4 a comment
L8:	lda #(K2)&255
L9	mix L12,1
L10:	mix L13,1	; note
L11:	mix L13,3 a comment
L12	fdb L17,L8,264&K6 a comment
L13	down 4,b a comment
L14	sexw	; note
L15	wrap @13,L10	; note
L16:	down 0,a	; note
L17	mix L12,3
 ifle S-07h
 addw #L24-L13
 else
S set (S+2)&7
 endc
L18 fcb S
 ifne S-4
 fcs /text 79/
 else
S set (S+2)&7
 endc
L19 fcb S
L20:	lbcc L15 a comment
L21:	fcb L21 a comment
L22	leau L16,pcr	; note
L23:	stb <L17+4	; note
 ifne S-$8
 lde #((%10001))&255
 else
S set (S+2)&7
 endc
L24 fcb S
L25:	sexw
L26	ldd #L29
L27:	fcb K6,L31,L28
L28:	down 0,a
L29:	wrap K3,L27
L30	down 2,b
L31	lbcc L28 a comment
K1 equ 1
K2 equ %111000
K3 equ 00h
K4 equ %1101111110
K5 equ @1307
K6 equ %1101010
K7 equ %11000011
;;; flags: -b
;;; bytes out.bin
00 00 b8 30 00 00 68 30 09 8e 30 09 26 fb 33 e8 c4 03 6f 93 8e 30 09 00 20 00 26 f8 00 00 30 3d
8e 30 3d 00 20 00 26 f8 00 10 30 17 8e 30 17 00 20 00 26 f8 06 27 30 0f 8e 30 0f 00 20 00 26 f8
86 38 8e 30 57 00 20 00 26 f8 8e 30 5d 00 20 00 26 f8 8e 30 5d 00 00 00 20 00 26 f6 30 76 30 3b
00 08 5a 5a 5a 5a 30 60 30 5f 30 5e 30 5d 14 00 0b 30 45 8e 30 45 00 20 00 26 f8 8e 30 57 00 00
00 20 00 26 f6 10 8b 00 3d 03 74 65 78 74 20 37 b9 03 10 24 ff d9 91 33 8c e1 d7 7a 11 86 11 03
14 cc 30 a2 6a b4 a2 00 00 30 9f 8e 30 9f 00 20 00 26 f8 5a 5a 30 af 30 ae 10 24 ff ea ff 00 00
00 00
