S set 0
K0 equ 292
K1 equ @0
 mod size,name,$11,$81,L0,data
V0 rmb 87
V1 rmb 5
V2 rmb 48
V3 rmb 53
data equ .
name fcs /gen/
 zmb 256
L0	fdb L1	; note
L1	lbra L0 a comment
L2	lbsr L3
L3	jsr @325
L4:	fdb 7
 ifgt S-%10
 fcn /text 79/
 else
S set (S+3)&7
 endc
L5 fcb S
L6	leax L12,pcr
L7	leax V0,u
 ifle S-$0
 zmb 10
 else
S set (S+0)&7
 endc
L8 fcb S
L9	fcn /text 92/
L10	addw #L10-L5
L11	leay 117,s a comment
L12:	leay d,x	; note
L13	zmb 4
 ifne S-%110
 leay K0,x
 else
S set (S+4)&7
 endc
L14 fcb S
L15:	fcb (165)/4<>K2 a comment
L16:	leax ,u++
L17:	clr [141,w]	; note
L18	clr -135,w	; note
 ifle S-@2
 orb #(01h)&255
 else
S set (S+2)&7
 endc
L19 fcb S
L20	ldd 168
L21	fcs /text 78/
L22:	ldd K2	; note
L23	sty V0,u a comment
L24	lde #(@21)&255
L25	leay ,u++	; note
L26	lde #((%100)/3)&255	; note
L27	negd
 ifle S-4
 zmb 20
 else
S set (S+1)&7
 endc
L28 fcb S
 ifne S-5
 zmb 20
 else
S set (S+0)&7
 endc
L29 fcb S
L30:	cmpu >0d40h a comment
L31	leax a,y
L32	leax K2,x a comment
L33	fcc /text 10/	; note
L34:	fcc /text 83/
L35:	zmb 27	; note
L36:	addw #L31
L37:	fcb L33
L38	lda K5,x
L39:	lde #($2f+K5)&255
L40	lda d,x
L41	mul
L42	leay L40,pcr a comment
L43	addw #L46-L40	; note
L44:	zmb 1 a comment
L45:	fcn /text 29/ a comment
L46:	clr >L46+4
L47	clr <$7b	; note
L48:	fdb L46,L45,L44
 ifeq S-$6
 lda [,y++]
 else
S set (S+3)&7
 endc
L49 fcb S
 ifle S-2
 leax ,--s
 else
S set (S+3)&7
 endc
L50 fcb S
L51	lde #(((@121))/6)&255	; note
L52:	lbne L54
L53	ldd d,y a comment
L54	leax K7,x
 emod
size equ *
K2 equ %0
K3 equ 00h
K4 equ $c
K5 equ @1005
K6 equ %1
K7 equ @1
;;; flags: -fos9 -ppcaspcr,nosymbolcase,condundefzero,noforwardrefmax
;;; bytes out.bin
87 cd 01 e4 00 0d 11 81 cd 01 10 00 c1 67 65 ee 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 01 12 16 ff fb 17 00 00 9d d5 00 07 03 30 8c 12
30 c4 03 74 65 78 74 20 39 32 00 10 8b 00 0f 31 e8 75 31 8b 00 00 00 00 31 89 01 24 03 01 30 c1
6f b0 00 8d 6f af ff 79 05 dc a8 74 65 78 74 20 37 b8 dc 00 10 af c4 11 86 11 31 c1 11 86 01 10
40 06 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 06 11 b3 0d 40 30 a6 30 84 74
65 78 74 20 31 30 74 65 78 74 20 38 33 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 10 8b 01 7b 7f a6 89 02 05 11 86 34 a6 8b 3d 31 8c fa 10 8b 00 13 00 74
65 78 74 20 32 39 00 7f 01 cb 0f 7b 01 c7 01 bf 01 be a6 b1 06 01 11 86 0d 10 26 00 02 ec ab 30
01 11 d4 6d
