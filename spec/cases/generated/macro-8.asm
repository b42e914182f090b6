S set 0
K0 equ 655
K1 equ @4
K2 equ $1
K3 equ %1010110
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
V0 rmb 9
V1 rmb 82
V2 rmb 32
V3 rmb 20
 org $3000
L0	ldd #K7 a comment
L1:	mix L3,1
L2	mix L0,1
L3:	fcc /text 92/	; note
L4	down 2,b	; note
L5:	mul	; note
L6:	mix L2,3
 ifne S-2
 leau ,--x
 else
S set (S+0)&7
 endc
L7 fcb S
L8	down 3,b a comment
L9	clra	; note
L10:	down 4,a a comment
 ifle S-@6
 ldd #V2
 else
S set (S+0)&7
 endc
L11 fcb S
L12:	wrap 13&@6,L9 a comment
L13	wrap K0,L7
L14:	wrap $a3,L10
L15	wrap 060h,L20
L16	wrap 5,L16
L17:	mix L15,2 a comment
L18	fcs /text 34/	; note
L19	down 4,b
L20	down 3,a
L21:	mix L18,0
L22	mix L27,1 a comment
L23:	ldd <V0
L24:	down 4,a	; note
L25:	leau L25,pcr	; note
L26:	cmpx #L22-L22
 ifeq S-5
 leax ,x++
 else
S set (S+2)&7
 endc
L27 fcb S
L28	fcc /text 53/
L29:	ldd #05h<>($9)
L30	negd
L31:	fcb L35,L29,@420 a comment
L32:	down 0,a
L33	swi2
L34	mix L36,2 a comment
L35:	wrap $1,L29	; note
L36	fdb L42,8,L31
L37	fcb L36,L41
L38:	lbra L37 a comment
L39:	mix L36,1	; note
L40:	mix L36,2
L41	down 4,b
 ifle S-@4
 ldy #11
 else
S set (S+1)&7
 endc
L42 fcb S
L43	fcs /text 46/ a comment
 ifgt S-$2
 lbra L44
 else
S set (S+0)&7
 endc
L44 fcb S
K4 equ $0
K5 equ 00h
K6 equ 0
K7 equ %1000110
;;; flags: -b
;;; bytes out.bin
00 01 14 30 00 cc 00 46 8e 30 13 00 20 00 26 f8 8e 30 00 00 20 00 26 f8 74 65 78 74 20 39 32 5a
5a 30 1b 30 1a 3d 8e 30 0b 00 00 00 20 00 26 f6 33 83 00 5a 5a 5a 30 30 30 2f 30 2e 4f 4a 4a 4a
4a 30 3b 30 3a 30 39 30 38 cc 00 5b 00 00 04 30 37 8e 30 37 26 fb 02 8f 30 2d 8e 30 2d 26 fb 00
a3 30 38 8e 30 38 26 fb 00 60 30 91 8e 30 91 26 fb 00 05 30 6c 8e 30 6c 26 fb 8e 30 63 00 00 20
00 26 f7 74 65 78 74 20 33 b4 5a 5a 5a 5a 30 88 30 87 30 86 30 85 4a 4a 4a 30 93 30 92 30 91 8e
30 7e 26 fb 8e 30 bc 00 20 00 26 f8 dc 00 4a 4a 4a 4a 30 ac 30 ab 30 aa 30 a9 33 8d ff fc 8c 00
00 04 74 65 78 74 20 35 33 cc 00 01 10 40 d7 c4 10 10 3f 8e 30 e0 00 00 20 00 26 f7 00 01 30 c4
8e 30 c4 26 fb 31 08 00 08 30 c9 e0 fc 16 ff fb 8e 30 e0 00 20 00 26 f8 8e 30 e0 00 00 20 00 26
f7 5a 5a 5a 5a 30 ff 30 fe 30 fd 30 fc 07 74 65 78 74 20 34 b6 16 00 00 07 ff 00 00 00 00
