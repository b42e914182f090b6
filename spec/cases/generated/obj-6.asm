S set 0
K0 equ 7
K1 equ 8
K2 equ @32
K3 equ %1
K4 equ %101011111
K5 equ $15
K6 equ 80
 section bss
V0 rmb 70
V1 rmb 62
V2 rmb 28
V3 rmb 48
 section code
 export L0
L0	swi2
L1:	stq 5,x a comment
L2	leay K2,x
L3	negd a comment
L4:	ldy #L7-L5
L5	lbra L3
L6:	fcn /text 29/
L7	cmpx #L6
L8:	cmpx #((28)/1)
L9:	cmpb #(((@13))/1)&255 a comment
L10:	fcc /text 83/	; note
L11	mul a comment
L12:	clr d,u
L13:	cmpu <K7 a comment
L14	lbra L10	; note
L15:	jsr L11,pcr a comment
L16:	nop
L17:	clr <@104534	; note
L18:	lbsr L19
L19	orb #(($80)/4)&255	; note
L20	fdb @23,271,$88	; note
L21	leay ,y++
L22:	fcs /text 36/ a comment
L23:	stb K5
L24:	fcb K0,L29	; note
L25	ldy #ext2
L26:	nop
L27:	lbsr L29	; note
 ifle S-08h
 lda #((K0))&255
 else
S set (S+1)&7
 endc
L28 fcb S
L29:	fcc /text 77/
L30:	clra	; note
L31:	stq V2,u
L32	nop
L33	cmpb #(K3)&255
L34:	sty w,s
L35	zmb 37 a comment
L36	lbne L33	; note
L37	sexw
L38:	fdb L40,L33,L32	; note
L39	rts
L40:	cmpx #L44+0
 ifeq S-@2
 fdb 012h
 else
S set (S+1)&7
 endc
L41 fcb S
L42:	lde #(17)&255 a comment
L43:	fcc /text 67/	; note
L44	ldd #0fh
L45	sty K6,x a comment
L46	zmb 35 a comment
L47:	lda #((K5))&255 a comment
 ifgt S-$8
 fcs /text 87/
 else
S set (S+0)&7
 endc
L48 fcb S
 ifne S-3
 ldd #111
 else
S set (S+0)&7
 endc
L49 fcb S
L50:	rmb 27	; note
 ifle S-$2
 orb #((K2))&255
 else
S set (S+3)&7
 endc
L51 fcb S
L52	cmpb #(011h)&255
L53	cmpx #144
L54:	leay V3,u	; note
 endsection
K7 equ 1
;;; flags: --obj -pundefextern
;;; linked out.bin
bss,bss: size 208; symbols V0=0 V1=70 V2=132 V3=160
code: size 261; code 103f10ed0531881a1040108e000b16fff774657874203239008c20118c001cc10b746578742038333d6fcb11930116fff0ad8cf4120f5c170000ca200013010f008831a1746578742033b6f70015075b108e800012170003860700746578742037374f10edc9108412c10110afee000000000000000000000000000000000000000000000000000000000000000000000000001026ffd214209f20692068398c20ad0111861174657874203637cc000f10af88500000000000000000000000000000000000000000000000000000000000000000000000861501cc006f01000000000000000000000000000000000000000000000000000000ca1a01c1118c009031c910a0; symbols L0=0 L10=33 L11=40 L12=41 L13=43 L14=46 L15=49 L16=52 L17=53 L18=55 L19=58 L1=2 L20=60 L21=66 L22=68 L23=75 L24=78 L25=80 L26=84 L27=85 L28=90 L29=91 L2=5 L30=98 L31=99 L32=104 L33=105 L34=107 L35=110 L36=147 L37=151 L38=152 L39=158 L3=8 L40=159 L41=162 L42=163 L43=166 L44=173 L45=176 L46=180 L47=215 L48=217 L49=221 L4=10 L50=222 L51=251 L52=252 L53=254 L54=257 L5=14 L6=17 L7=25 L8=28 L9=31; exports L0=0
imports ext2
