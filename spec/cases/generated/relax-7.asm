S set 0
K0 equ 1
K1 equ 00h
K2 equ @1
K3 equ 141
K4 equ @766
 org $3000
L0:	leax w,u	; note
L1:	fcb L5
L2:	fcn /text 45/ a comment
L3	fcn /text 69/
L4:	rmb 13
 ifne S-$6
 lbcc L7
 else
S set (S+2)&7
 endc
L5 fcb S
L6:	fcn /text 69/	; note
L7:	ldd #K2
L8:	zmb 26	; note
 ifeq S-@2
 clr L4,pcr
 else
S set (S+2)&7
 endc
L9 fcb S
 ifgt S-$5
 fcb (@15)/6,(K4)
 else
S set (S+2)&7
 endc
L10 fcb S
 ifeq S-06h
 clr L9,pcr
 else
S set (S+3)&7
 endc
L11 fcb S
L12:	lde #(((K6)/4)/2)&255
L13:	lbcc L15	; note
 ifle S-0
 jsr [111,x]
 else
S set (S+1)&7
 endc
L14 fcb S
L15	lbcc L18	; note
L16:	stb 7407
 ifne S-01h
 sexw
 else
S set (S+1)&7
 endc
L17 fcb S
L18:	ldy #L14-L24
L19:	fcs /text 8/ a comment
L20	clr V0,u	; note
 ifeq S-$2
 sty [V0,u]
 else
S set (S+0)&7
 endc
L21 fcb S
L22	lda [-63,x]
L23:	fcb 12,(62)	; note
L24:	leay 65,x
L25	fcb L28,L31,L23
L26	lbra L27
L27	lda #((@4)/1)&255 a comment
L28	clr ,u++ a comment
L29:	cmpb #($8)&255
L30	clr L28,pcr
L31	lbra L36
 ifne S-@0
 stq ,x++
 else
S set (S+4)&7
 endc
L32 fcb S
 ifle S-%11
 stq d,x
 else
S set (S+1)&7
 endc
L33 fcb S
L34:	cmpb #((%1)/6)&255	; note
L35:	sty [L37,pcr]
L36:	leau d,s
L37	stq e,x	; note
 org 0
V0 rmb 31
V1 rmb 52
V2 rmb 9
V3 rmb 12
K5 equ 36
K6 equ 702
K7 equ @6
;;; flags: -b -pnoforwardrefmax
;;; bytes out.bin
00 00 13 30 00 30 ce 24 74 65 78 74 20 34 35 00 74 65 78 74 20 36 39 00 00 00 72 30 20 10 24 00
09 00 74 65 78 74 20 36 39 00 cc 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 02 04 07 11 86 57 10 24 00 01 00 10 24 00 05 f7 1c ef 14 00 10 8e ff e4 74
65 78 74 20 b8 6f c4 00 a6 98 c1 0c 3e 31 88 41 7b 82 6e 16 00 00 86 04 6f c1 c1 08 6f 8c f9 16
00 08 04 05 c1 00 10 af 9c 02 33 eb 10 ed 87 ff 00 00 00 00
