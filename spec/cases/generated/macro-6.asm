S set 0
K0 equ 095h
K1 equ 0ah
K2 equ @2
K3 equ 698
K4 equ %1
K5 equ 582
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
V0 rmb 7
V1 rmb 22
V2 rmb 32
V3 rmb 50
 org $3000
 ifgt S-@5
 lda #((@311|010h)/4)&255
 else
S set (S+1)&7
 endc
L0 fcb S
L1:	down 3,b a comment
L2	mix L1,0	; note
L3	mix L0,3 a comment
 ifne S-$7
 swi2
 else
S set (S+4)&7
 endc
L4 fcb S
L5:	mix L7,1
L6:	ldy #@206
L7:	lda e,u
L8	down 4,b	; note
L9	mix L4,2	; note
L10:	wrap (K4)/2,L11	; note
L11	down 3,b
L12:	leay -146,s
L13	leax ,u
L14:	stq L9 a comment
L15	leax ,s a comment
 ifne S-03h
 jsr ,u++
 else
S set (S+4)&7
 endc
L16 fcb S
 ifne S-%101
 jsr @334
 else
S set (S+1)&7
 endc
L17 fcb S
L18	cmpu [L15,pcr] a comment
L19	down 4,b
L20	mix L21,0 a comment
L21:	leax -52,x
 ifgt S-$0
 ldd #0
 else
S set (S+3)&7
 endc
L22 fcb S
L23:	mix L26,1
L24	fdb L30,%10011110,L18 a comment
L25	jsr [-88,w] a comment
L26	mix L25,1	; note
L27:	mix L32,0
L28:	down 0,b
L29:	wrap @43&013h,L26
L30	fdb L33,(%1000) a comment
L31:	down 3,a
L32	lde #(($12))&255
L33:	leay e,x a comment
 ifne S-$6
 cmpx #K0
 else
S set (S+0)&7
 endc
L34 fcb S
L35:	fcb L36,$10a
L36:	lbsr L30
L37:	mix L36,1
L38:	down 4,b
L39	wrap 105,L41
L40	fcc /text 97/ a comment
L41	cmpb #(K0)&255	; note
L42:	mix L40,2	; note
L43:	down 1,b a comment
L44	down 0,a
L45	orb #(((K2)/5)/3)&255
L46	sty <L41+3
 ifle S-6
 leay 27,y
 else
S set (S+1)&7
 endc
L47 fcb S
K6 equ 00h
K7 equ $d
;;; flags: -b
;;; bytes out.bin
00 01 04 30 00 01 5a 5a 5a 30 03 30 02 30 01 8e 30 01 26 fb 8e 30 00 00 00 00 20 00 26 f6 10 3f
01 8e 30 28 00 20 00 26 f8 10 8e 00 86 a6 c7 5a 5a 5a 5a 30 2d 30 2c 30 2b 30 2a 8e 30 1b 00 00
20 00 26 f7 00 00 30 4b 8e 30 4b 00 20 00 26 f8 5a 5a 5a 30 4d 30 4c 30 4b 31 e9 ff 6e 30 c4 10
fd 30 36 30 e4 07 9d dc 07 11 a3 9c f6 5a 5a 5a 5a 30 6b 30 6a 30 69 30 68 8e 30 79 26 fb 30 88
cc cc 00 00 07 8e 30 92 00 20 00 26 f8 30 ab 00 9e 30 64 ad b0 ff a8 8e 30 8e 00 20 00 26 f8 8e
30 b8 26 fb 00 03 30 92 8e 30 92 00 20 00 26 f8 30 bb 00 08 4a 4a 4a 30 b1 30 b0 30 af 11 86 12
31 87 8c 00 95 01 c3 0a 17 ff e5 8e 30 c3 00 20 00 26 f8 5a 5a 5a 5a 30 d1 30 d0 30 cf 30 ce 00
69 30 ed 8e 30 ed 00 20 00 26 f8 74 65 78 74 20 39 37 c1 95 8e 30 e6 00 00 20 00 26 f7 5a 30 f8
ca 00 10 9f f0 31 a8 1b 03 ff 00 00 00 00
