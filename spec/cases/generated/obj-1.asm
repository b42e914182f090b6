S set 0
K0 equ 292
K1 equ @0
 section bss
V0 rmb 87
V1 rmb 5
V2 rmb 48
V3 rmb 53
 section code
 export L0
L0	fdb L1	; note
L1	lbra L0 a comment
L2	lbsr L3
L3	jsr @325
L4:	fdb 7
 ifgt S-%10
 fcn /text 79/
 else
S set (S+3)&7
 endc
L5 fcb S
L6	leax L12,pcr
L7	leax V0,u
 ifle S-$0
 zmb 10
 else
S set (S+0)&7
 endc
L8 fcb S
L9	fcn /text 92/
L10	addw #L10-L5
L11	leay 117,s a comment
L12:	leay d,x	; note
L13	zmb 4
 ifne S-%110
 leay K0,x
 else
S set (S+4)&7
 endc
L14 fcb S
L15:	fcb (165)/4<>K2 a comment
L16:	leax ,u++
L17:	clr [141,w]	; note
L18	clr -135,w	; note
 ifle S-@2
 orb #(01h)&255
 else
S set (S+2)&7
 endc
L19 fcb S
L20	ldd 168
L21	fcs /text 78/
L22:	ldd K2	; note
L23	sty V0,u a comment
L24	lde #(@21)&255
L25	leay ,u++	; note
L26	lde #((%100)/3)&255	; note
L27	negd
 ifle S-4
 zmb 20
 else
S set (S+1)&7
 endc
L28 fcb S
 ifne S-5
 rmb 20
 else
S set (S+0)&7
 endc
L29 fcb S
L30:	cmpu >0d40h a comment
L31	leax a,y
L32	leax K2,x a comment
L33	fcc /text 10/	; note
L34:	fcc /text 83/
L35:	rmb 27	; note
L36:	addw #L31
L37:	fcb L33
L38	lda K5,x
L39:	lde #($2f+K5)&255
L40	lda d,x
L41	mul
L42	leay L40,pcr a comment
L43	addw #L46-L40	; note
L44:	rmb 1 a comment
L45:	fcn /text 29/ a comment
L46:	clr >L46+4
L47	clr <$7b	; note
L48:	fdb L46,L45,L44
 ifeq S-$6
 lda [,y++]
 else
S set (S+3)&7
 endc
L49 fcb S
 ifle S-2
 leax ,--s
 else
S set (S+3)&7
 endc
L50 fcb S
L51	lde #(((@121))/6)&255	; note
L52:	lbne L54
L53	ldd d,y a comment
L54	leax K7,x
 endsection
K2 equ %0
K3 equ 00h
K4 equ $c
K5 equ @1005
K6 equ %1
K7 equ @1
;;; flags: --obj -pundefextern
;;; linked out.bin
bss,bss: size 193; symbols V0=0 V1=87 V2=92 V3=140
code: size 221; code 200216fffb170000bd00d5000703308d001430c91000037465787420393200108b001231e875318b0000000031890124030130c16fb0008d6fafff7905fc00a8746578742037b8fc000010afc9100011861131c111860110400600000000000000000000000000000000000000000611b30d4030a6308900007465787420313074657874203833000000000000000000000000000000000000000000000000000000108b207379a6890205118634a68b3d318cfa108b00130074657874203239007f20c50f7b20c120b920b8a6b1060111860d10260002ecab30890001; symbols L0=0 L10=31 L11=35 L12=38 L13=40 L14=48 L15=49 L16=50 L17=52 L18=56 L19=60 L1=2 L20=61 L21=64 L22=71 L23=74 L24=79 L25=82 L26=84 L27=87 L28=89 L29=110 L2=5 L30=111 L31=115 L32=117 L33=121 L34=128 L35=135 L36=162 L37=166 L38=167 L39=171 L3=8 L40=174 L41=176 L42=177 L43=180 L44=184 L45=185 L46=193 L47=196 L48=198 L49=206 L4=11 L50=207 L51=208 L52=211 L53=215 L54=217 L5=13 L6=14 L7=18 L8=22 L9=23; exports L0=0
