S set 0
 section bss
V0 rmb 89
V1 rmb 65
V2 rmb 4
V3 rmb 69
 section code
 export L0
L0:	ldd [,x++] a comment
L1:	fcb L5,L0,L6
L2	leay L0,pcr a comment
L3	fcb ((K3))/4,L1	; note
L4	rts a comment
L5:	zmb 8
L6:	fcn /text 43/
L7	leau L2,pcr	; note
L8:	lbne L8 a comment
 ifne S-%101
 fdb L5
 else
S set (S+1)&7
 endc
L9 fcb S
L10	leay ,u++ a comment
L11:	leay ,--s
L12:	addw #(K6)
L13	leax V0,u	; note
L14:	leay ,--s a comment
L15:	lbne L21
 ifne S-7
 sty [L15,pcr]
 else
S set (S+1)&7
 endc
L16 fcb S
L17	lbra L21
L18:	fcc /text 60/
L19	lbsr L14
L20:	stq L25,pcr
L21:	fdb 146|258,@4,L17
L22:	leax ,--x a comment
 ifle S-6
 fdb ((K7)/7),105*223+K3,L25
 else
S set (S+2)&7
 endc
L23 fcb S
L24	lbcc L30 a comment
 ifgt S-06h
 lde #($13)&255
 else
S set (S+3)&7
 endc
L25 fcb S
L26:	lbra L30
L27	lbne L25 a comment
L28:	cmpb #(242)&255
L29	negd	; note
L30	jsr K7,u a comment
L31	lda #(((@75)/7)/6)&255
L32	fcb L34,@113,198
L33	rts a comment
L34	lbcc L39
L35:	leau -83,x
L36	clr ,u++ a comment
L37	leay V1,u a comment
L38	clr L38,pcr	; note
L39:	cmpu V1,u
L40	lbcc L44
L41:	negd
L42:	fcs /text 33/
L43	rts
L44:	fcs /text 26/
 ifne S-$7
 cmpu <K7
 else
S set (S+4)&7
 endc
L45 fcb S
L46:	sty <L51	; note
L47	lbra L41	; note
L48	leau ,x a comment
L49	rts
L50:	lda #(K1)&255
L51:	lbcc L51
 endsection
K0 equ 06h
K1 equ 46
K2 equ 1
K3 equ %1
K4 equ 01h
K5 equ %0
K6 equ $1
K7 equ %10111101
;;; flags: --obj -pundefextern
;;; linked out.bin
bss,bss: size 227; symbols V0=0 V1=89 V2=154 V3=158
code: size 181; code ec910b0013318cf800023900000000000000007465787420343300338ce71026fffc200b0031c131e3108b000130c9100031e31026001710af9cf80016000f7465787420363017ffe810ed8d001301920004203c3083001b5b782061001024000c031600081026fff8c1f21040adc900bd8601774bc6391024000d3388ad6fc131c910596f8dfffc11a3c910591024000a1040746578742033b339746578742032b61193bd03109fb116ffe5338439862e1024fffc; symbols L0=0 L10=37 L11=39 L12=41 L13=45 L14=49 L15=51 L16=59 L17=60 L18=63 L19=70 L1=2 L20=73 L21=78 L22=84 L23=92 L24=93 L25=97 L26=98 L27=101 L28=105 L29=107 L2=5 L30=109 L31=113 L32=115 L33=118 L34=119 L35=123 L36=126 L37=128 L38=132 L39=136 L3=8 L40=141 L41=145 L42=147 L43=154 L44=155 L45=165 L46=166 L47=169 L48=172 L49=174 L4=10 L50=175 L51=177 L5=11 L6=19 L7=27 L8=30 L9=36; exports L0=0
