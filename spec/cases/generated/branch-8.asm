S set 0
K0 equ 04fh
K1 equ $96
K2 equ $0
V0 rmb 24
V1 rmb 90
V2 rmb 58
V3 rmb 6
 org $3000
L0	bra L0	; note
L1:	rmb 42
L2	leau ,--x
L3	clr V1
L4	stb L5,pcr
L5	cmpu L11,pcr
L6:	lda #(K5)&255
L7:	lbcc L1 a comment
L8	cmpb #((K5)/1)&255
L9	ldd #L12-L5
L10:	leax K4,x a comment
L11	bne L14
L12:	leau V2,u a comment
L13	bsr L11 a comment
L14:	cmpx #%1001110111100111
L15	fcn /text 18/ a comment
L16	ldy #$96ba a comment
 ifne S-4
 ldd #L21-L21
 else
S set (S+2)&7
 endc
L17 fcb S
L18:	rmb 20
 ifgt S-0
 rts
 else
S set (S+0)&7
 endc
L19 fcb S
L20:	rmb 30 a comment
L21	stq >V3	; note
L22	stb V2,u	; note
L23:	fcn /text 53/ a comment
L24:	cmpu <0ca1fh	; note
 ifgt S-07h
 stq K1,u
 else
S set (S+4)&7
 endc
L25 fcb S
L26:	bsr L27
L27:	clra a comment
L28	fcc /text 93/
L29	bne L31
 ifeq S-8
 fcb 6,123,K2
 else
S set (S+1)&7
 endc
L30 fcb S
L31:	addw #(K2)/5
K3 equ 0336h
K4 equ 1
K5 equ 12
K6 equ %110
K7 equ 1
;;; flags: -r -pnoforwardrefmax,autobranchlength
;;; bytes out.bin
20 fe 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 33 83 0f 18 e7 8c 00 11 a3 8c 0b 86 0c 24 c7 c1 0c cc 00 11
30 01 26 05 33 c8 72 8d f9 8c 9d e7 74 65 78 74 20 31 38 00 10 8e 96 ba cc 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 10 fd 00 ac e7 c8 72 74 65 78 74 20 35 33 00 11 93
1f 04 8d 00 4f 74 65 78 74 20 39 33 26 01 05 10 8b 00 00
