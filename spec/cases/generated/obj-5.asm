S set 0
K0 equ %111100
K1 equ @15
K2 equ @221
K3 equ %1000
K4 equ 1
K5 equ @1
K6 equ 15
 section bss
V0 rmb 2
V1 rmb 78
V2 rmb 4
V3 rmb 86
 section code
 export L0
L0:	fcn /text 96/
L1	mul
L2:	zmb 3
L3	cmpu ,y++
L4:	clr >ext2
 ifgt S-@1
 fcs /text 40/
 else
S set (S+2)&7
 endc
L5 fcb S
L6	fcn /text 38/	; note
L7:	lda #(@121)&255	; note
L8	ldd [V2,u]
L9	lde #((7&16)/6)&255
L10:	fcn /text 32/
L11	leay K4,x	; note
L12:	fcc /text 52/
L13	lbne L10
L14	fcs /text 81/ a comment
 ifle S-2
 lbsr L13
 else
S set (S+2)&7
 endc
L15 fcb S
L16	leau K5,u	; note
L17	fcn /text 98/ a comment
L18	clr [K7,x]	; note
L19	fcb L16,(K6*11)
L20:	lbsr L18 a comment
L21	lda #((%11010011))&255
L22:	fcn /text 33/ a comment
L23	leay ,--s
L24	fdb L29,((K3)/5)/5,L26
L25	fcb K5,16,L28
 ifle S-2
 fcn /text 44/
 else
S set (S+1)&7
 endc
L26 fcb S
L27	stb L27,pcr
L28	cmpx #L30-L33
L29	leax 142,y
 ifgt S-@4
 leau ,u++
 else
S set (S+1)&7
 endc
L30 fcb S
 ifne S-@6
 leay w,x
 else
S set (S+1)&7
 endc
L31 fcb S
L32	fdb L31,K2,L37
L33	zmb 19 a comment
L34	nop	; note
L35	ldd V3,u a comment
L36:	lda <@162271
L37	clr ,x++
L38:	lda ,x++ a comment
L39:	leay ,--s	; note
L40:	fdb L38,L41,@3 a comment
L41:	rmb 12	; note
L42	zmb 1	; note
L43:	lbne L42	; note
L44:	fdb L39,L39,(K6)
L45	rmb 21 a comment
 ifgt S-@5
 lbsr L45
 else
S set (S+4)&7
 endc
L46 fcb S
L47	fcn /text 91/	; note
L48:	stb K1
 endsection
K7 equ 1
;;; flags: --obj -pundefextern
;;; linked out.bin
bss,bss: size 170; symbols V0=0 V1=2 V2=80 V3=84
code: size 232; code 74657874203936003d00000011a3a17f80000274657874203338008651ecd9105011860074657874203332003101746578742035321026ffeb746578742038b117fff202334174657874203938006f99000144a517fff786d3746578742033330031e3207c00002074011079746578742034340002e78dfffc8cfff630a9008e03318e032083009120a40000000000000000000000000000000000000012ecc9105496b96f81a68131e320a620b00003000000000000000000000000001026fffb20a820a8000f000000000000000000000000000000000000000000077465787420393100f7000d; symbols L0=0 L10=36 L11=44 L12=46 L13=53 L14=57 L15=67 L16=68 L17=70 L18=78 L19=82 L1=8 L20=84 L21=87 L22=89 L23=97 L24=99 L25=105 L26=116 L27=117 L28=121 L29=124 L2=9 L30=128 L31=131 L32=132 L33=138 L34=157 L35=158 L36=162 L37=164 L38=166 L39=168 L3=12 L40=170 L41=176 L42=188 L43=189 L44=193 L45=199 L46=220 L47=221 L48=229 L4=15 L5=18 L6=19 L7=27 L8=29 L9=33; exports L0=0
imports ext2
