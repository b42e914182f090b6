S set 0
K0 equ 505
K1 equ @5
K2 equ 1
K3 equ 4
V0 rmb 87
V1 rmb 40
V2 rmb 53
V3 rmb 50
 org 24722
 setdp 2
L0:	lbcc L0
L1	leax ,--x
L2:	lda ,u	; note
L3	leau V1,u
L4:	lde #((0dh^8)/1)&255	; note
L5	nop a comment
L6	cmpu L5,pcr
L7:	leau L4,pcr
L8:	rmb 10	; note
L9	lda #((209==K3))&255 a comment
L10	lbne L7 a comment
L11:	fcc /text 41/	; note
L12:	lda L16,pcr a comment
L13	negd
L14	lbra L16
L15	fcn /text 3/	; note
L16	fdb L18 a comment
L17:	fcs /text 51/
L18	addw #L18+2
L19:	lbra L16
L20:	zmb 29 a comment
L21	rmb 44
 ifeq S-@6
 zmb 12
 else
S set (S+2)&7
 endc
L22 fcb S
L23:	cmpb #(5)&255
L24	zmb 2
 ifle S-$7
 fcs /text 78/
 else
S set (S+2)&7
 endc
L25 fcb S
L26	orb #(126)&255
L27:	fcc /text 61/
L28:	lbra L23
L29:	sexw	; note
 ifne S-7
 stq K0,x
 else
S set (S+3)&7
 endc
L30 fcb S
L31	rmb 10
L32	lbcc L27 a comment
L33	fcs /text 87/ a comment
L34	addw #K4
L35:	leax K5,u a comment
L36:	ldy #0a6h+02h	; note
L37	zmb 40	; note
L38	cmpu <K1 a comment
L39	fcs /text 87/ a comment
L40	ldy #@23
L41:	rmb 32	; note
L42	orb #(($0))&255
L43	leau ,x++	; note
L44:	zmb 25	; note
L45:	mul
L46:	lbra L51 a comment
L47	clr >$a471
L48	lbra L52
 ifeq S-8
 swi2
 else
S set (S+1)&7
 endc
L49 fcb S
L50:	leax ,y++
 ifgt S-$2
 fcs /text 59/
 else
S set (S+1)&7
 endc
L51 fcb S
L52	lda #((K3)/2&04h*64)&255
L53	ldd [K7,u]	; note
L54	lbra L54 a comment
K4 equ $2
K5 equ @0
K6 equ @264
K7 equ $58
;;; flags: -fhex
;;; text out.bin
{{0d}}
6092:10,24,FF,FC,30,83,A6,C4,33,C8,57,11,86,05{{0d}}
60A0:12,11,A3,8C,FB,33,8C,F5{{0d}}
60B2:86,00,10,26,FF,ED,74,65,78,74,20,34,31,A6{{0d}}
60C0:8D,00,0C,10,40,16,00,07,74,65,78,74,20,33,00,60{{0d}}
60D0:D8,74,65,78,74,20,35,B1,10,8B,60,DA,16,FF,F0,00{{0d}}
60E0:00,00,00,00,00,00,00,00,00,00,00,00,00,00,00,00{{0d}}
60F0:00,00,00,00,00,00,00,00,00,00,00,00{{0d}}
6128:02,C1,05,00,00,74,65,78{{0d}}
6130:74,20,37,B8,02,CA,7E,74,65,78,74,20,36,31,16,FF{{0d}}
6140:E8,14,10,ED,89,01,F9,02{{0d}}
6152:10,24,FF,E1,74,65,78,74,20,38,B7,10,8B,00{{0d}}
6160:02,30,C9,00,00,10,8E,00,A8,00,00,00,00,00,00,00{{0d}}
6170:00,00,00,00,00,00,00,00,00,00,00,00,00,00,00,00{{0d}}
6180:00,00,00,00,00,00,00,00,00,00,00,00,00,00,00,00{{0d}}
6190:00,11,93,05,74,65,78,74,20,38,B7,10,8E,00,13{{0d}}
61BF:CA{{0d}}
61C0:00,33,81,00,00,00,00,00,00,00,00,00,00,00,00,00{{0d}}
61D0:00,00,00,00,00,00,00,00,00,00,00,00,3D,16,00,10{{0d}}
61E0:7F,A4,71,16,00,0B,03,30,A1,74,65,78,74,20,35,B9{{0d}}
61F0:03,86,00,EC,D9,00,58,16,FF,FD{{noeol}}
