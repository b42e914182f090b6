S set 0
K0 equ $d
K1 equ 08h
K2 equ 00h
K3 equ $2cd
K4 equ $c5
K5 equ @15
K6 equ 7
K7 equ 034ch
 org $3000
L0	rmb 38 a comment
L1	leay L1,pcr a comment
L2	ldd #L0-L8
L3:	fcb (K6)/6 a comment
L4:	mul
L5	fdb $e,L5,L10	; note
L6	fdb L8,K1,K6
 ifeq S-06h
 leau L5,pcr
 else
S set (S+3)&7
 endc
L7 fcb S
L8	swi2
 ifeq S-03h
 stq <K5
 else
S set (S+4)&7
 endc
L9 fcb S
L10:	jsr 140,s	; note
 ifle S-$8
 lde #($cc)&255
 else
S set (S+3)&7
 endc
L11 fcb S
L12	lde #(K3+(0128h))&255
L13:	ldy #L15-L9	; note
 ifeq S-03h
 fcc /text 97/
 else
S set (S+2)&7
 endc
L14 fcb S
L15:	leax L21,pcr a comment
L16:	fcc /text 70/
L17:	leau ,--x
L18:	rmb 3
L19	ldy #L19+3	; note
L20	stq [L16,pcr]	; note
L21	fcb ((2)),L21	; note
L22:	lbra L21
L23	rmb 14
L24	rts
L25:	orb #((K3==$36))&255 a comment
L26	leay L20,pcr	; note
L27:	sty [,u++]
L28:	zmb 36 a comment
L29	lde #(((@20)))&255	; note
L30	cmpb #(($61)/1)&255
L31:	fcc /text 76/
L32:	negd	; note
L33	fcb L34,L34	; note
L34:	leay ,--s a comment
 org 0
V0 rmb 5
V1 rmb 9
V2 rmb 76
V3 rmb 33
;;; flags: -b -pnoforwardrefmax
;;; bytes out.bin
00 00 3e 30 26 31 8c fd cc ff c5 01 3d 00 0e 30 2e 30 41 30 3b 00 08 00 07 03 10 3f 10 dd 0d 03
ad e9 00 8c 11 86 cc 03 11 86 f5 10 8e 00 18 74 65 78 74 20 39 37 03 30 8c 14 74 65 78 74 20 37
30 33 83 00 00 0d 30 67 10 8e 30 6a 10 ed 9c ec 02 6f 16 ff fb 00 00 3f 30 82 39 ca 00 31 8c e3
10 af d1 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 11 86 10 c1 61 74 65 78 74 20 37 36 10 40 bf bf 31 e3 ff 00 00 00 00
