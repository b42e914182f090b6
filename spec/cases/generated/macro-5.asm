S set 0
K0 equ @2
K1 equ 1
K2 equ $1
K3 equ $1
K4 equ $96
K5 equ 682
K6 equ 39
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
V0 rmb 29
V1 rmb 38
V2 rmb 9
V3 rmb 42
 org $3000
L0:	mix L0,3
L1	fcs /text 58/ a comment
L2	wrap (K0)/7,L0
L3:	lbcc L7 a comment
L4	wrap K5,L2
L5	mix L4,1	; note
L6	lda 101,u
L7:	cmpx #L5-L3	; note
L8	wrap K1,L2	; note
L9	mix L8,0 a comment
L10	addw #L11-L7 a comment
L11	cmpb #(241)&255	; note
L12:	wrap (K7)/3,L10	; note
 ifle S-00h
 lda #(((123)/6))&255
 else
S set (S+2)&7
 endc
L13 fcb S
L14	down 0,b a comment
L15:	lbra L14	; note
L16	addw #V1 a comment
L17	fcn /text 23/
L18:	lda #(@24)&255
L19	negd
L20:	wrap K4,L24	; note
L21	wrap ($df),L19
L22	lda #((($107)/1))&255
L23	mix L21,3
L24	down 0,a
L25	lbsr L26 a comment
 ifne S-@4
 fdb (11)/4<>%10001,L22,(@426)/3
 else
S set (S+0)&7
 endc
L26 fcb S
L27:	wrap (@363),L21
L28	fcc /text 29/ a comment
L29	wrap %1011|K6,L31
L30:	rmb 16 a comment
L31	mix L29,2
L32	down 2,a	; note
L33	zmb 12	; note
L34	down 3,b a comment
L35	leax ,u++ a comment
L36	down 1,a
L37:	stb L41+3
 ifne S-3
 leax V0,u
 else
S set (S+4)&7
 endc
L38 fcb S
L39	rmb 2	; note
L40	rmb 3
L41:	down 4,b	; note
K7 equ 75
;;; flags: -b
;;; bytes out.bin
00 00 a3 30 00 8e 30 00 00 00 00 20 00 26 f6 74 65 78 74 20 35 b8 00 00 30 00 8e 30 00 26 fb 10
24 00 14 02 aa 30 11 8e 30 11 26 fb 8e 30 1e 00 20 00 26 f8 a6 c8 65 8c 00 0d 00 01 30 11 8e 30
11 26 fb 8e 30 35 26 fb 10 8b 00 15 c1 f1 00 19 30 43 8e 30 43 26 fb 86 14 00 16 ff fd 10 8b 00
1d 74 65 78 74 20 32 33 00 86 14 10 40 00 96 30 86 8e 30 86 26 fb 00 df 30 66 8e 30 66 26 fb 86
07 8e 30 71 00 00 00 20 00 26 f6 17 00 00 04 00 f3 30 71 8e 30 71 26 fb 74 65 78 74 20 32 39 00
2f 30 b3 8e 30 b3 26 fb 00 00 2f 30 b3 8e 30 9a 00 00 20 00 26 f7 4a 4a 30 bd 30 bc 00 00 00 00
00 00 00 00 00 00 00 00 5a 5a 5a 30 d0 30 cf 30 ce 30 c1 4a 30 d9 f7 30 ea 30 c4 00 00 00 0c 30
e7 5a 5a 5a 5a 30 ea 30 e9 30 e8 30 e7 ff 00 00 00 00
