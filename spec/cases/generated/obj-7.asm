S set 0
K0 equ 13
K1 equ @0
K2 equ $16
K3 equ 0ch
K4 equ 187
K5 equ 250
 section bss
V0 rmb 4
V1 rmb 2
V2 rmb 5
V3 rmb 56
 section code
 export L0
L0:	leau b,u a comment
L1:	clr >1
L2:	cmpu 64,s a comment
L3	zmb 15	; note
L4:	fcc /text 88/ a comment
L5:	fcc /text 17/
L6	lbne L2 a comment
L7	lda <K0 a comment
L8	stq [,x++]	; note
L9:	zmb 41 a comment
L10:	mul
L11:	ldd <@255
L12	jsr >@37100 a comment
L13	orb #($9)&255	; note
L14:	rmb 41	; note
L15:	nop	; note
L16	leax L14,pcr a comment
L17	zmb 16
L18	lbsr L16
L19:	rmb 36	; note
L20	lbsr L25	; note
L21	zmb 5
 ifne S-6
 lbsr L21
 else
S set (S+3)&7
 endc
L22 fcb S
L23:	cmpu ext2 a comment
 ifeq S-%101
 stb L21,pcr
 else
S set (S+2)&7
 endc
L24 fcb S
L25	fcn /text 25/
 ifle S-8
 lda <L28+3
 else
S set (S+0)&7
 endc
L26 fcb S
L27	leay ,y++
L28:	lbsr L25	; note
L29	cmpb #((K0))&255
L30:	lbra L31	; note
L31	clra a comment
 endsection
K6 equ 0288h
K7 equ 149
;;; flags: --obj -pundefextern
;;; linked out.bin
bss,bss: size 67; symbols V0=0 V1=4 V2=6 V3=11
code: size 235; code 33c57f000111a3e84000000000000000000000000000000074657874203838746578742031371026ffdb960d10ed9100000000000000000000000000000000000000000000000000000000000000000000000000000000003ddcadbd3e40ca09000000000000000000000000000000000000000000000000000000000000000000000000000000000012308cd30000000000000000000000000000000017ffea00000000000000000000000000000000000000000000000000000000000000000000000017000e000000000017fff80011b3800002746578742032350096e50231a117fff0c10d1600004f; symbols L0=0 L10=88 L11=89 L12=91 L13=94 L14=96 L15=137 L16=138 L17=141 L18=157 L19=160 L1=2 L20=196 L21=199 L22=207 L23=208 L24=212 L25=213 L26=223 L27=224 L28=226 L29=229 L2=5 L30=231 L31=234 L3=9 L4=24 L5=31 L6=38 L7=42 L8=44 L9=47; exports L0=0
imports ext2
