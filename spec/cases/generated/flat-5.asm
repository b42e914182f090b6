S set 0
K0 equ 07eh
K1 equ %1
K2 equ 11
K3 equ 12
K4 equ @1
K5 equ 132
V0 rmb 85
V1 rmb 27
V2 rmb 7
V3 rmb 34
 org @17263
 setdp 2
L0	sexw
 ifgt S-6
 stq ,x++
 else
S set (S+4)&7
 endc
L1 fcb S
L2	orb #(($d-104))&255 a comment
L3:	mul
L4:	lda b,x
L5:	orb #(00h)&255 a comment
L6	stb K1	; note
 ifle S-6
 lbcc L13
 else
S set (S+1)&7
 endc
L7 fcb S
L8:	cmpb #(%100)&255	; note
L9:	rmb 8 a comment
L10:	jsr >L9+3
L11	lda ,y
L12:	leax a,x a comment
L13:	clr ,x++ a comment
L14	rmb 20	; note
L15	fdb L9,L11,((0e1h))
L16	fdb (%111)/7,@7,0102h
L17:	zmb 28 a comment
L18:	lbcc L20
L19	fcs /text 36/ a comment
L20:	lbra L22 a comment
 ifeq S-0
 fcc /text 41/
 else
S set (S+2)&7
 endc
L21 fcb S
L22:	fcn /text 21/ a comment
L23	cmpb #((17+15)/5)&255 a comment
L24:	rmb 8 a comment
L25:	rts a comment
L26:	clr [V0,u]
L27:	clr d,s	; note
L28	cmpb #((16))&255
L29:	cmpu L31+2
 ifle S-03h
 lda #(K5)&255
 else
S set (S+1)&7
 endc
L30 fcb S
L31	sty >25
L32	lde #((%1011<>K2)/4)&255
L33:	fcb K7	; note
L34	zmb 9
L35:	clr -80,s
L36:	addw #L32-L35
L37:	fcs /text 78/
L38:	negd	; note
L39	addw #L34-L36 a comment
L40:	cmpu L41,pcr	; note
L41:	leau V1,u	; note
K6 equ 1
K7 equ %1101
;;; flags: -fsrec
;;; text out.bin
S00A00006C7761736D2D7331{{0d}}
S1101EB31404CAA53DA685CA00F70001105D{{0d}}
S1091EC024001204C10419{{0d}}
S1051ECEBD1E33{{0d}}
S10A1ED0C9A6A430866F814E{{0d}}
S1081EEB1EC61ED1001B{{0d}}
S1131EF0E1000100070102000000000000000000F2{{0d}}
S1131F0000000000000000000000000000000000CD{{0d}}
S1131F1000000010240007746578742033B616009E{{0d}}
S10F1F2001067465787420323100C1069B{{0d}}
S10F1F34396FD46FEBC11011B31F4207CA{{0d}}
S1131F4010BF00191186000D000000000000000001{{0d}}
S1131F50006FE8B0108BFFF3746578742037B81005{{0d}}
S1101F6040108BFFF411A38D000033C85511{{0d}}
S503000DEF{{0d}}
S9030000FC{{0d}}
