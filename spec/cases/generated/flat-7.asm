S set 0
K0 equ 596
K1 equ @265
K2 equ 1
V0 rmb 21
V1 rmb 70
V2 rmb 31
V3 rmb 58
 org %111010110011111
 setdp 0
L0	fdb L4	; note
L1:	fcn /text 58/ a comment
L2	fcs /text 26/
L3:	fcb (0eeh)^%1001100
 ifne S-6
 cmpb #(K1)&255
 else
S set (S+1)&7
 endc
L4 fcb S
L5:	ldd <K1	; note
 ifeq S-$6
 negd
 else
S set (S+4)&7
 endc
L6 fcb S
L7	lbsr L13
L8:	leay 10,u
L9:	fcs /text 93/	; note
L10	nop
L11	fcb L10	; note
 ifgt S-$4
 fcb K1,K6
 else
S set (S+4)&7
 endc
L12 fcb S
L13	lbra L7 a comment
L14	leau a,u
L15	ldy #@236
L16:	addw #L15-L16
L17:	lbne L16	; note
L18:	leax ,--s a comment
L19:	lde #(K0)&255
L20:	lbcc L22 a comment
L21	leau L23,pcr
L22	leax V3,u
L23:	fcb ((11))/2,L27,($f6)/4 a comment
L24:	fcc /text 23/	; note
L25	cmpb #(04h==K2)&255	; note
L26:	clra
L27:	fcn /text 58/ a comment
L28	fcn /text 35/ a comment
L29	ldd [,--s] a comment
L30:	clr L30,pcr
L31:	cmpx #((6)/6) a comment
L32	ldd [21,u]	; note
L33	jsr >V3
L34	addw #%1000011 a comment
L35	mul
L36	lbra L37	; note
L37	nop
L38	jsr L43+4	; note
 ifgt S-%101
 rmb 40
 else
S set (S+1)&7
 endc
L39 fcb S
L40:	leay L44,pcr a comment
L41:	leau L36,pcr	; note
L42:	rts
L43	lda #(%1010)&255 a comment
L44	fdb L44,L44
K3 equ @5
K4 equ %10011001
K5 equ 0260h
K6 equ 1
K7 equ 0ch
;;; flags: -b
;;; bytes out.bin
00 00 8f 75 9f 75 b3 74 65 78 74 20 35 38 00 74 65 78 74 20 32 b6 a2 c1 b5 00 dc b5 04 17 00 0c
31 4a 74 65 78 74 20 39 b3 12 c3 00 16 ff ee 33 c6 10 8e 00 9e 10 8b ff fc 10 26 ff f8 30 e3 11
86 54 10 24 00 04 33 8d 00 03 30 c8 7a 05 f4 3d 74 65 78 74 20 32 33 c1 00 4f 74 65 78 74 20 35
38 00 74 65 78 74 20 33 35 00 ec f3 6f 8d ff fc 8c 00 01 ec d8 15 bd 00 7a 10 8b 00 43 3d 16 00
00 12 bd 76 2c 01 31 8d 00 06 33 8c f1 39 86 0a 76 2a 76 2a ff 00 00 00 00
