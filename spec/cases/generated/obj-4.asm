S set 0
 section bss
V0 rmb 67
V1 rmb 49
V2 rmb 71
V3 rmb 77
 section code
 export L0
 ifgt S-$2
 leau K2,x
 else
S set (S+4)&7
 endc
L0 fcb S
L1	zmb 8 a comment
L2	rmb 16
 ifeq S-$3
 sexw
 else
S set (S+2)&7
 endc
L3 fcb S
L4	cmpx #($d)&K7 a comment
L5:	lbsr L8	; note
 ifle S-$4
 fcb L6,(K4|258)/7,L0
 else
S set (S+3)&7
 endc
L6 fcb S
L7	lda #((0ah)/1)&255
L8:	cmpx #$f	; note
L9	nop	; note
L10:	fdb L4,L16 a comment
 ifeq S-07h
 fdb (010h)/6,L6
 else
S set (S+3)&7
 endc
L11 fcb S
L12:	addw #L11	; note
L13	stq [,--x]
 ifne S-%111
 ldd e,u
 else
S set (S+2)&7
 endc
L14 fcb S
 ifgt S-%110
 ldy #K1
 else
S set (S+3)&7
 endc
L15 fcb S
 ifne S-01h
 cmpu V1,u
 else
S set (S+2)&7
 endc
L16 fcb S
L17:	fcn /text 4/	; note
L18:	fcb 07ah,(K0)
L19:	jsr V2,u
L20	jsr ,--s a comment
L21	lde #((K2))&255 a comment
 ifgt S-@0
 zmb 20
 else
S set (S+1)&7
 endc
L22 fcb S
 ifne S-4
 stb >L28+2
 else
S set (S+0)&7
 endc
L23 fcb S
L24	fcn /text 84/
 ifeq S-1
 cmpu [V3,u]
 else
S set (S+1)&7
 endc
L25 fcb S
L26:	clra
L27:	fdb @16
L28	lde #(77)&255
L29	clr K0
L30	zmb 27
 ifle S-$5
 zmb 39
 else
S set (S+1)&7
 endc
L31 fcb S
L32:	leau ,u++
L33:	cmpx #$6337 a comment
L34	fcs /text 39/
L35:	negd	; note
L36	jsr ,x++
L37:	lde #(13)&255
L38:	zmb 35
L39:	nop
L40	ldy #%101
L41:	jsr [V2,u] a comment
L42:	leax L48,pcr	; note
L43	clr L47,pcr
L44	fcn /text 41/	; note
L45	lbcc L39
L46	cmpb #((144))&255	; note
L47:	lda [120,w] a comment
L48:	swi2 a comment
L49:	sexw a comment
L50:	rmb 1 a comment
L51	lbra L54
L52	clr K7	; note
 ifne S-0
 lda [L52,pcr]
 else
S set (S+1)&7
 endc
L53 fcb S
 ifne S-%0
 leay -21,s
 else
S set (S+4)&7
 endc
L54 fcb S
L55:	clra
L56	stq a,x
L57:	ldy #K5
 endsection
K0 equ %10000010
K1 equ 01h
K2 equ %1
K3 equ @427
K4 equ 773
K5 equ 01h
K6 equ 00h
K7 equ 0
;;; flags: --obj -pundefextern
;;; linked out.bin
bss,bss: size 264; symbols V0=0 V1=67 V2=116 V3=187
code: size 301; code 04000000000000000000000000000000000000000000000000068c000017000301860a8c000f12201a203c04108b202b10ed93ecc7040711a3c9104307746578742034007a82adc91074ade3118601000000000000000000000000000000000000000007f72076077465787420383400004f000e11864d7f00820000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000033c18c6337746578742033b91040ad8111860d000000000000000000000000000000000000000000000000000000000000000000000012108e0005add91074308d00166f8d000e74657874203431001024ffe3c190a6b00078103f14001600077f00000131e8eb014f10ed86108e0001; symbols L0=0 L10=39 L11=43 L12=44 L13=48 L14=53 L15=54 L16=60 L17=61 L18=68 L19=70 L1=1 L20=74 L21=76 L22=99 L23=103 L24=104 L25=112 L26=113 L27=114 L28=116 L29=119 L2=9 L30=122 L31=188 L32=189 L33=191 L34=194 L35=201 L36=203 L37=205 L38=208 L39=243 L3=25 L40=244 L41=248 L42=252 L43=256 L44=260 L45=268 L46=272 L47=274 L48=278 L49=280 L4=26 L50=281 L51=282 L52=285 L53=288 L54=292 L55=293 L56=294 L57=297 L5=29 L6=32 L7=33 L8=35 L9=38; exports L0=0
