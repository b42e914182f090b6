S set 0
K0 equ 0
 section bss
V0 rmb 65
V1 rmb 35
V2 rmb 71
V3 rmb 61
 section code
 export L0
L0	zmb 22
L1:	fcs /text 80/	; note
L2	lbne L4 a comment
 ifne S-2
 rmb 16
 else
S set (S+4)&7
 endc
L3 fcb S
 ifgt S-$5
 lda [V1,u]
 else
S set (S+4)&7
 endc
L4 fcb S
L5	lde #(K3)&255 a comment
L6:	fcb K4==%1101&($11),0dh,((%0))/6
L7:	clra a comment
L8:	lde #(04h)&255
L9	lbra L5 a comment
L10	ldy #L6-L14
L11	lbsr L13 a comment
L12:	leax V2,u	; note
L13	negd
L14:	stb [L9,pcr]	; note
L15	jsr L14,pcr	; note
L16	swi2
 ifle S-%100
 stb ,--x
 else
S set (S+4)&7
 endc
L17 fcb S
L18:	fcb $10,(($d6)/2),6
L19	cmpb #(119)&255
L20:	zmb 42	; note
L21:	addw #@34674
 ifle S-0
 mul
 else
S set (S+4)&7
 endc
L22 fcb S
L23:	fcs /text 47/
L24:	leay ,s a comment
L25:	ldd L22,pcr	; note
L26:	fcb (03h==@41),L31
L27:	jsr L23,pcr a comment
L28	fcc /text 98/ a comment
L29	fcb K1
L30:	leay ,y
L31:	leax V2,u a comment
L32	sexw
L33	leau ,y++
L34:	rmb 7	; note
L35	leau V2,u
L36:	ldd #L40+3 a comment
L37:	lda <90	; note
L38	sty ,--x	; note
 ifgt S-%10
 stq >L35
 else
S set (S+3)&7
 endc
L39 fcb S
 ifne S-$5
 fcb @56,L45
 else
S set (S+3)&7
 endc
L40 fcb S
L41:	lbsr L39
L42:	fcb L37,(0dh)/1	; note
L43	leax b,x a comment
L44	fcs /text 53/	; note
L45:	ldy #4
 endsection
K1 equ 12
K2 equ $bb
K3 equ $0
K4 equ @1
K5 equ 01h
K6 equ @13
K7 equ 710
;;; flags: --obj -pundefextern
;;; stderr: ^main\.asm\(26\) : WARNING : this expression is 1, as in lwasm 4\.25, but was 0 in lwasm 4\.24 \[precedence\]
;;; messages: 1
;;; linked out.bin
bss,bss: size 232; symbols V0=0 V1=65 V2=100 V3=171
code: size 215; code 00000000000000000000000000000000000000000000746578742038b010260011000000000000000000000000000000000004118600010d004f11860416fff3108effe917000430c910641040e79cedad8cfa103fe78304106b06c177000000000000000000000000000000000000000000000000000000000000000000000000000000000000108b39bc00746578742034b731e4ec8cf300a7ad8cef746578742039380c31a430c910641433a10000000000000033c91064cc20c7965a10af83032ed30317fff9bc0d3085746578742035b3108e0004; symbols L0=0 L10=64 L11=68 L12=71 L13=75 L14=77 L15=80 L16=83 L17=87 L18=88 L19=91 L1=22 L20=93 L21=135 L22=139 L23=140 L24=147 L25=149 L26=152 L27=154 L28=157 L29=164 L2=29 L30=165 L31=167 L32=171 L33=172 L34=174 L35=181 L36=185 L37=188 L38=190 L39=193 L3=49 L40=196 L41=197 L42=200 L43=202 L44=204 L45=211 L4=50 L5=51 L6=54 L7=57 L8=58 L9=61; exports L0=0
