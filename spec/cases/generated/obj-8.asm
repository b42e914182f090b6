S set 0
K0 equ @223
K1 equ 3
K2 equ 0266h
K3 equ 1
K4 equ 9
 section bss
V0 rmb 6
V1 rmb 15
V2 rmb 51
V3 rmb 72
 section code
 export L0
L0	lda #((K0<>281))&255 a comment
L1	fcb L0,L5
L2:	fcn /text 54/	; note
L3	fcs /text 72/
L4:	fcn /text 63/
L5	fcn /text 13/
L6	lbne L0	; note
L7	leax V1,u	; note
L8	fcb L12,@436
L9:	ldy #025h*(%11010000)/2
L10:	fcb L14,(K7)==(241)/7,$11
 ifeq S-7
 fcb (00h),(10)/2,L12
 else
S set (S+1)&7
 endc
L11 fcb S
L12	ldd V0,u	; note
L13	nop
L14	orb #(((K7)/4))&255 a comment
L15:	ldy #L19-L12
 ifeq S-$3
 ldd #L11+3
 else
S set (S+2)&7
 endc
L16 fcb S
L17:	leay L12,pcr
L18:	sty L22,pcr
L19:	ldd #2782
L20	ldy #L23-L21
L21:	cmpu K3 a comment
L22	leax ,u++ a comment
L23	addw #L22-L28
L24	fdb 5,L30,294
L25:	leau K0,x	; note
L26:	leay ,u++
L27	leay d,x
L28	ldy #L28-L30	; note
L29	cmpu [,--s]	; note
L30	lda #(%1101000)&255
 ifgt S-00h
 leau L34,pcr
 else
S set (S+4)&7
 endc
L31 fcb S
 ifle S-2
 cmpb #(((K2)/5))&255
 else
S set (S+3)&7
 endc
L32 fcb S
L33:	ldd #(14)	; note
L34	fcb L34,L32 a comment
L35:	lbsr L39 a comment
L36:	negd	; note
L37:	negd	; note
L38:	ldy #K0 a comment
L39	fcn /text 98/
 ifne S-$5
 fcb L43,K4
 else
S set (S+1)&7
 endc
L40 fcb S
L41:	zmb 16
 ifne S-%101
 lbcc L47
 else
S set (S+1)&7
 endc
L42 fcb S
 ifeq S-06h
 stb K0,u
 else
S set (S+4)&7
 endc
L43 fcb S
L44:	lbne L50 a comment
L45	stq -31,s
L46:	fcn /text 78/ a comment
L47	lbsr L50
L48:	fcb L49,L49,L42
L49:	stb K1
L50	fdb $70,L44,K2
L51:	ldd K6
 ifne S-%0
 stq L55
 else
S set (S+2)&7
 endc
L52 fcb S
L53	jsr <K7
L54	fdb 17,10,L57
L55	lbsr L51
L56	sexw
L57	cmpu ext2
 endsection
K5 equ 198
K6 equ 366
K7 equ 84
;;; flags: --obj -pundefextern
;;; linked out.bin
bss,bss: size 144; symbols V0=0 V1=6 V2=21 V3=72
code: size 227; code 8601001b7465787420353400746578742037b2746578742036330074657874203133001026ffd930c91006351e108e0f083a001101ecc9100012ca15108e001403318cf110af8d000bcc0ade108e000611b3000130c1108bffec0005206f01263389009331c1318b108efff911a3f38668338d00050306cc000e7a7617000810401040108e00937465787420393800ab0906000000000000000000000000000000001024001606e7c90093061026001510ede8e17465787420373800170006c2c2a6f70003007020ac0266fc016e10fd20db069d540011000a20df17ffed1411b38000; symbols L0=0 L10=49 L11=52 L12=53 L13=57 L14=58 L15=60 L16=64 L17=65 L18=68 L19=73 L1=2 L20=76 L21=80 L22=84 L23=86 L24=90 L25=96 L26=100 L27=102 L28=104 L29=108 L2=4 L30=111 L31=117 L32=118 L33=119 L34=122 L35=124 L36=127 L37=129 L38=131 L39=135 L3=12 L40=145 L41=146 L42=166 L43=171 L44=172 L45=176 L46=180 L47=188 L48=191 L49=194 L4=19 L50=197 L51=203 L52=210 L53=211 L54=213 L55=219 L56=222 L57=223 L5=27 L6=35 L7=39 L8=43 L9=45; exports L0=0
imports ext2
