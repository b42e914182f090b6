S set 0
K0 equ 05h
K1 equ %110100
K2 equ 0
K3 equ 0
K4 equ @302
K5 equ %10
K6 equ @625
K7 equ $233
V0 rmb 14
V1 rmb 74
V2 rmb 74
V3 rmb 55
 org 17339
 setdp 1
L0:	fcn /text 76/ a comment
L1	ldd #L0-L0	; note
L2	cmpb #(15^($de))&255
L3	lda #(238)&255 a comment
 ifgt S-$5
 leax ,x
 else
S set (S+1)&7
 endc
L4 fcb S
L5:	rmb 22
 ifle S-@2
 cmpb #(((K0))/7)&255
 else
S set (S+4)&7
 endc
L6 fcb S
L7	jsr >41484
L8	ldd V0
L9	fcn /text 63/
 ifgt S-8
 leau ,x
 else
S set (S+3)&7
 endc
L10 fcb S
L11:	zmb 44	; note
 ifeq S-$3
 lda [,--s]
 else
S set (S+4)&7
 endc
L12 fcb S
L13	jsr L18,pcr
L14:	fcs /text 63/ a comment
L15:	leax L19,pcr	; note
L16	clra
L17:	leax V0,u
L18:	swi2
 ifgt S-04h
 jsr ,s
 else
S set (S+2)&7
 endc
L19 fcb S
L20:	lbcc L16	; note
 ifne S-0
 leau ,u
 else
S set (S+4)&7
 endc
L21 fcb S
L22:	fdb L26,L28,@341	; note
L23:	leax V1,u	; note
L24:	jsr <L27+1
L25:	orb #((4)/5)&255	; note
L26	clr [,--x] a comment
 ifeq S-3
 rmb 21
 else
S set (S+0)&7
 endc
L27 fcb S
L28:	sty [L24,pcr]	; note
 ifle S-%110
 ldy #((%1001)/5)
 else
S set (S+1)&7
 endc
L29 fcb S
L30	fdb L36,((K2)/1)
L31	fdb K4,(@106),(1)
L32	lda #(K0)&255 a comment
L33	leau ,x++ a comment
L34	fcb L38,L38,L29	; note
L35	cmpx #011h^12&K5
L36:	ldd L38,pcr	; note
L37:	ldd L38+2
L38	leay -63,u	; note
;;; flags: -fhex
;;; stderr: ^main\.asm\(91\) : WARNING : this expression is 17, as in lwasm 4\.25, but was 0 in lwasm 4\.24 \[precedence\]
;;; messages: 1
;;; text out.bin
{{0d}}
43BB:74,65,78,74,20{{0d}}
43C0:37,36,00,CC,00,00,C1,D1,86,EE,01{{0d}}
43E1:C1,00,01,BD,A2,0C,FC,00,00,74,65,78,74,20,36{{0d}}
43F0:33,00,04,00,00,00,00,00,00,00,00,00,00,00,00,00{{0d}}
4400:00,00,00,00,00,00,00,00,00,00,00,00,00,00,00,00{{0d}}
4410:00,00,00,00,00,00,00,00,00,00,00,00,00,00,00,00{{0d}}
4420:AD,8D,00,0E,74,65,78,74,20,36,B3,30,8D,00,05,4F{{0d}}
4430:30,C4,10,3F,02,10,24,FF,F6,33,C4,02,44,48,44,4B{{0d}}
4440:00,E1,30,4E,9D,4B,CA,00,6F,93,02,10,AF,9C,F5,10{{0d}}
4450:8E,00,01,02,44,68,00,00,00,C2,00,46,00,01,86,05{{0d}}
4460:33,81,6F,6F,53,8C,00,11,EC,8D,00,03,FC,44,71,31{{0d}}
4470:C8,C1{{noeol}}
