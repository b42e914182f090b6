S set 0
K0 equ %100100
K1 equ $38
K2 equ 01h
K3 equ $1
K4 equ $0
K5 equ 02ch
V0 rmb 16
V1 rmb 87
V2 rmb 30
V3 rmb 72
 org 21168
 setdp 1
L0:	leay b,s a comment
L1:	mul	; note
L2	ldy #L6	; note
L3:	addw #V2 a comment
L4	leax w,y
L5:	leau L8,pcr
L6	zmb 7
L7:	fcn /text 65/	; note
L8:	lbcc L5
L9:	leau ,--x
L10	leax 59,x
L11:	mul	; note
L12	fdb 4&@341&@2 a comment
L13	leay a,u
L14	rts a comment
L15:	sty -65,x a comment
L16	lbne L10	; note
L17	sty <%11110100
L18	ldy #L21-L14
L19	zmb 4 a comment
L20	ldy #04h	; note
L21	fcb L25,K4<>K2
L22:	cmpx #07e98h	; note
L23	fcb L26,%11101110 a comment
 ifeq S-@7
 lbcc L20
 else
S set (S+2)&7
 endc
L24 fcb S
L25	leau L28,pcr
L26	zmb 16	; note
L27:	rmb 44 a comment
L28	rmb 2
L29	lda #(160)&255	; note
 ifgt S-6
 orb #(K4)&255
 else
S set (S+1)&7
 endc
L30 fcb S
L31:	lbcc L32
L32	fdb @122	; note
L33:	addw #($11f)/5
L34:	leax K3,u a comment
L35:	swi2	; note
L36	negd
L37	ldd <L43
L38:	fdb K6,L39,K2	; note
L39	lbra L42
L40:	zmb 17
L41:	stb >V1
L42	zmb 22
L43:	ldd #193 a comment
L44:	lbra L46
L45:	leay 131,s	; note
 ifne S-%0
 fcc /text 79/
 else
S set (S+2)&7
 endc
L46 fcb S
L47	swi2
L48	sty ,--x
L49:	ldd V0
L50	lbra L48 a comment
L51	ldd K3,u
K6 equ 1
K7 equ 06h
;;; flags: -fhex
;;; text out.bin
{{0d}}
52B0:31,E5,3D,10,8E,52,C1,10,8B,00,67,30,AE,33,8D,00{{0d}}
52C0:0F,00,00,00,00,00,00,00,74,65,78,74,20,36,35,00{{0d}}
52D0:10,24,FF,E9,33,83,30,88,3B,3D,00,00,31,C6,39,10{{0d}}
52E0:AF,88,BF,10,26,FF,EF,10,9F,F4,10,8E,00,18,00,00{{0d}}
52F0:00,00,10,8E,00,04,FE,01,8C,7E,98,02,EE,02,33,8D{{0d}}
5300:00,3C,00,00,00,00,00,00,00,00,00,00,00,00,00,00{{0d}}
5310:00,00{{0d}}
5340:86,A0,03,10,24,00,00,00,52,10,8B,00,39,30,41,10{{0d}}
5350:3F,10,40,DC,88,00,01,53,5B,00,01,16,00,14,00,00{{0d}}
5360:00,00,00,00,00,00,00,00,00,00,00,00,00,00,00,F7{{0d}}
5370:00,10,00,00,00,00,00,00,00,00,00,00,00,00,00,00{{0d}}
5380:00,00,00,00,00,00,00,00,CC,00,C1,16,00,0B,31,E9{{0d}}
5390:00,83,74,65,78,74,20,37,39,03,10,3F,10,AF,83,FC{{0d}}
53A0:00,00,16,FF,F7,EC,41{{noeol}}
