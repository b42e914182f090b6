S set 0
K0 equ @223
K1 equ 3
K2 equ 0266h
K3 equ 1
K4 equ 9
 mod size,name,$11,$81,L0,data
V0 rmb 6
V1 rmb 15
V2 rmb 51
V3 rmb 72
data equ .
name fcs /gen/
 zmb 256
L0	lda #((K0<>281))&255 a comment
L1	fcb L0,L5
L2:	fcn /text 54/	; note
L3	fcs /text 72/
L4:	fcn /text 63/
L5	fcn /text 13/
L6	lbne L0	; note
L7	leax V1,u	; note
L8	fcb L12,@436
L9:	ldy #025h*(%11010000)/2
L10:	fcb L14,(K7)==(241)/7,$11
 ifeq S-7
 fcb (00h),(10)/2,L12
 else
S set (S+1)&7
 endc
L11 fcb S
L12	ldd V0,u	; note
L13	nop
L14	orb #(((K7)/4))&255 a comment
L15:	ldy #L19-L12
 ifeq S-$3
 ldd #L11+3
 else
S set (S+2)&7
 endc
L16 fcb S
L17:	leay L12,pcr
L18:	sty L22,pcr
L19:	ldd #2782
L20	ldy #L23-L21
L21:	cmpu K3 a comment
L22	leax ,u++ a comment
L23	addw #L22-L28
L24	fdb 5,L30,294
L25:	leau K0,x	; note
L26:	leay ,u++
L27	leay d,x
L28	ldy #L28-L30	; note
L29	cmpu [,--s]	; note
L30	lda #(%1101000)&255
 ifgt S-00h
 leau L34,pcr
 else
S set (S+4)&7
 endc
L31 fcb S
 ifle S-2
 cmpb #(((K2)/5))&255
 else
S set (S+3)&7
 endc
L32 fcb S
L33:	ldd #(14)	; note
L34	fcb L34,L32 a comment
L35:	lbsr L39 a comment
L36:	negd	; note
L37:	negd	; note
L38:	ldy #K0 a comment
L39	fcn /text 98/
 ifne S-$5
 fcb L43,K4
 else
S set (S+1)&7
 endc
L40 fcb S
L41:	zmb 16
 ifne S-%101
 lbcc L47
 else
S set (S+1)&7
 endc
L42 fcb S
 ifeq S-06h
 stb K0,u
 else
S set (S+4)&7
 endc
L43 fcb S
L44:	lbne L50 a comment
L45	stq -31,s
L46:	fcn /text 78/ a comment
L47	lbsr L50
L48:	fcb L49,L49,L42
L49:	stb K1
L50	fdb $70,L44,K2
L51:	ldd K6
 ifne S-%0
 stq L55
 else
S set (S+2)&7
 endc
L52 fcb S
L53	jsr <K7
L54	fdb 17,10,L57
L55	lbsr L51
L56	sexw
L57	cmpu V0
 emod
size equ *
K5 equ 198
K6 equ 366
K7 equ 84
;;; flags: -fos9 -ppcaspcr,nosymbolcase,condundefzero,noforwardrefmax
;;; bytes out.bin
87 cd 01 ed 00 0d 11 81 c4 01 10 00 90 67 65 ee 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 86 01 10 2b 74 65 78 74 20 35 34 00 74 65 78 74
20 37 b2 74 65 78 74 20 36 33 00 74 65 78 74 20 31 33 00 10 26 ff d9 30 46 43 1e 10 8e 0f 08 46
00 11 01 ec c4 12 ca 15 10 8e 00 11 03 31 8c f3 10 af 8c 0a cc 0a de 10 8e 00 05 11 93 01 30 c1
10 8b ff ec 00 05 01 79 01 26 33 89 00 93 31 c1 31 8b 10 8e ff f9 11 a3 f3 86 68 33 8c 05 03 06
cc 00 0e 83 7f 17 00 08 10 40 10 40 10 8e 00 93 74 65 78 74 20 39 38 00 b4 09 06 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 10 24 00 16 06 e7 c9 00 93 06 10 26 00 14 10 ed e8 e1 74 65 78
74 20 37 38 00 17 00 05 cb cb af d7 03 00 70 01 b5 02 66 fc 01 6e 10 fd 01 e3 06 9d 54 00 11 00
0a 01 e7 17 ff ed 14 11 93 00 e5 b0 e9
