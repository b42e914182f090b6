S set 0
K0 equ 0
 mod size,name,$11,$81,L0,data
V0 rmb 65
V1 rmb 35
V2 rmb 71
V3 rmb 61
data equ .
name fcs /gen/
 zmb 256
L0	zmb 22
L1:	fcs /text 80/	; note
L2	lbne L4 a comment
 ifne S-2
 zmb 16
 else
S set (S+4)&7
 endc
L3 fcb S
 ifgt S-$5
 lda [V1,u]
 else
S set (S+4)&7
 endc
L4 fcb S
L5	lde #(K3)&255 a comment
L6:	fcb K4==%1101&($11),0dh,((%0))/6
L7:	clra a comment
L8:	lde #(04h)&255
L9	lbra L5 a comment
L10	ldy #L6-L14
L11	lbsr L13 a comment
L12:	leax V2,u	; note
L13	negd
L14:	stb [L9,pcr]	; note
L15	jsr L14,pcr	; note
L16	swi2
 ifle S-%100
 stb ,--x
 else
S set (S+4)&7
 endc
L17 fcb S
L18:	fcb $10,(($d6)/2),6
L19	cmpb #(119)&255
L20:	zmb 42	; note
L21:	addw #@34674
 ifle S-0
 mul
 else
S set (S+4)&7
 endc
L22 fcb S
L23:	fcs /text 47/
L24:	leay ,s a comment
L25:	ldd L22,pcr	; note
L26:	fcb (03h==@41),L31
L27:	jsr L23,pcr a comment
L28	fcc /text 98/ a comment
L29	fcb K1
L30:	leay ,y
L31:	leax V2,u a comment
L32	sexw
L33	leau ,y++
L34:	zmb 7	; note
L35	leau V2,u
L36:	ldd #L40+3 a comment
L37:	lda <90	; note
L38	sty ,--x	; note
 ifgt S-%10
 stq >L35
 else
S set (S+3)&7
 endc
L39 fcb S
 ifne S-$5
 fcb @56,L45
 else
S set (S+3)&7
 endc
L40 fcb S
L41:	lbsr L39
L42:	fcb L37,(0dh)/1	; note
L43	leax b,x a comment
L44	fcs /text 53/	; note
L45:	ldy #4
 emod
size equ *
K1 equ 12
K2 equ $bb
K3 equ $0
K4 equ @1
K5 equ 01h
K6 equ @13
K7 equ 710
;;; flags: -fos9 -ppcaspcr,nosymbolcase,condundefzero,noforwardrefmax
;;; stderr: ^main\.asm\(27\) : WARNING : this expression is 1, as in lwasm 4\.25, but was 0 in lwasm 4\.24 \[precedence\]
;;; messages: 1
;;; bytes out.bin
87 cd 01 e7 00 0d 11 81 ce 01 10 00 e8 67 65 ee 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 74 65 78 74 20 38 b0 10 26 00 11 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 04 11 86 00 01 0d 00 4f 11 86 04 16 ff f3 10 8e ff ea 17 00 03 30 c8 64 10 40 e7 9c ee ad
8c fa 10 3f e7 83 04 10 6b 06 c1 77 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 10 8b 39 bc 00 74 65 78 74 20
34 b7 31 e4 ec 8c f3 00 b6 ad 8c ef 74 65 78 74 20 39 38 0c 31 a4 30 c8 64 14 33 a1 00 00 00 00
00 00 00 33 c8 64 cc 01 d4 96 5a 10 af 83 03 2e e0 03 17 ff f9 c9 0d 30 85 74 65 78 74 20 35 b3
10 8e 00 04 b5 ff 43
