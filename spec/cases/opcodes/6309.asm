 abx
 asla
 aslb
 asra
 asrb
 clra
 clrb
 coma
 comb
 daa
 deca
 decb
 inca
 incb
 lsla
 lslb
 lsra
 lsrb
 mul
 nega
 negb
 nop
 rola
 rolb
 rora
 rorb
 rti
 rts
 sex
 swi
 swi2
 swi3
 sync
 tsta
 tstb
 asld
 asrd
 clrd
 clre
 clrf
 clrw
 comd
 come
 comf
 comw
 decd
 dece
 decf
 decw
 incd
 ince
 incf
 incw
 lsld
 lsrd
 lsrw
 negd
 pshsw
 pshuw
 pulsw
 puluw
 rold
 rolw
 rord
 rorw
 sexw
 tstd
 tste
 tstf
 tstw
 adca #$12
 adcb #$12
 adda #$12
 addb #$12
 anda #$12
 andb #$12
 bita #$12
 bitb #$12
 cmpa #$12
 cmpb #$12
 eora #$12
 eorb #$12
 lda #$12
 ldb #$12
 ora #$12
 orb #$12
 sbca #$12
 sbcb #$12
 suba #$12
 subb #$12
 addd #$12
 cmpx #$12
 ldd #$12
 ldu #$12
 ldx #$12
 subd #$12
 cmpd #$12
 cmpy #$12
 ldy #$12
 lds #$12
 cmpu #$12
 cmps #$12
 subw #$12
 cmpw #$12
 sbcd #$12
 andd #$12
 bitd #$12
 ldw #$12
 eord #$12
 adcd #$12
 ord #$12
 addw #$12
 sube #$12
 cmpe #$12
 lde #$12
 adde #$12
 divd #$12
 divq #$12
 muld #$12
 subf #$12
 cmpf #$12
 ldf #$12
 addf #$12
 ldq #$12
 adca $34
 adca $3456
 adca ,y
 adcb $34
 adcb $3456
 adcb ,y
 adda $34
 adda $3456
 adda ,y
 addb $34
 addb $3456
 addb ,y
 anda $34
 anda $3456
 anda ,y
 andb $34
 andb $3456
 andb ,y
 bita $34
 bita $3456
 bita ,y
 bitb $34
 bitb $3456
 bitb ,y
 cmpa $34
 cmpa $3456
 cmpa ,y
 cmpb $34
 cmpb $3456
 cmpb ,y
 eora $34
 eora $3456
 eora ,y
 eorb $34
 eorb $3456
 eorb ,y
 lda $34
 lda $3456
 lda ,y
 ldb $34
 ldb $3456
 ldb ,y
 ora $34
 ora $3456
 ora ,y
 orb $34
 orb $3456
 orb ,y
 sbca $34
 sbca $3456
 sbca ,y
 sbcb $34
 sbcb $3456
 sbcb ,y
 suba $34
 suba $3456
 suba ,y
 subb $34
 subb $3456
 subb ,y
 addd $34
 addd $3456
 addd ,y
 cmpx $34
 cmpx $3456
 cmpx ,y
 ldd $34
 ldd $3456
 ldd ,y
 ldu $34
 ldu $3456
 ldu ,y
 ldx $34
 ldx $3456
 ldx ,y
 subd $34
 subd $3456
 subd ,y
 cmpd $34
 cmpd $3456
 cmpd ,y
 cmpy $34
 cmpy $3456
 cmpy ,y
 ldy $34
 ldy $3456
 ldy ,y
 lds $34
 lds $3456
 lds ,y
 cmpu $34
 cmpu $3456
 cmpu ,y
 cmps $34
 cmps $3456
 cmps ,y
 asl $34
 asl $3456
 asl ,y
 asr $34
 asr $3456
 asr ,y
 clr $34
 clr $3456
 clr ,y
 com $34
 com $3456
 com ,y
 dec $34
 dec $3456
 dec ,y
 inc $34
 inc $3456
 inc ,y
 jmp $34
 jmp $3456
 jmp ,y
 jsr $34
 jsr $3456
 jsr ,y
 lsl $34
 lsl $3456
 lsl ,y
 lsr $34
 lsr $3456
 lsr ,y
 neg $34
 neg $3456
 neg ,y
 rol $34
 rol $3456
 rol ,y
 ror $34
 ror $3456
 ror ,y
 sta $34
 sta $3456
 sta ,y
 stb $34
 stb $3456
 stb ,y
 std $34
 std $3456
 std ,y
 sts $34
 sts $3456
 sts ,y
 stu $34
 stu $3456
 stu ,y
 stx $34
 stx $3456
 stx ,y
 sty $34
 sty $3456
 sty ,y
 tst $34
 tst $3456
 tst ,y
 subw $34
 subw $3456
 subw ,y
 cmpw $34
 cmpw $3456
 cmpw ,y
 sbcd $34
 sbcd $3456
 sbcd ,y
 andd $34
 andd $3456
 andd ,y
 bitd $34
 bitd $3456
 bitd ,y
 ldw $34
 ldw $3456
 ldw ,y
 eord $34
 eord $3456
 eord ,y
 adcd $34
 adcd $3456
 adcd ,y
 ord $34
 ord $3456
 ord ,y
 addw $34
 addw $3456
 addw ,y
 sube $34
 sube $3456
 sube ,y
 cmpe $34
 cmpe $3456
 cmpe ,y
 lde $34
 lde $3456
 lde ,y
 adde $34
 adde $3456
 adde ,y
 divd $34
 divd $3456
 divd ,y
 divq $34
 divq $3456
 divq ,y
 muld $34
 muld $3456
 muld ,y
 subf $34
 subf $3456
 subf ,y
 cmpf $34
 cmpf $3456
 cmpf ,y
 ldf $34
 ldf $3456
 ldf ,y
 addf $34
 addf $3456
 addf ,y
 ldq $34
 ldq $3456
 ldq ,y
 ste $34
 ste $3456
 ste ,y
 stf $34
 stf $3456
 stf ,y
 stq $34
 stq $3456
 stq ,y
 stw $34
 stw $3456
 stw ,y
 bra *
 lbra *
 brn *
 lbrn *
 bsr *
 lbsr *
 bhi *
 lbhi *
 bls *
 lbls *
 bcc *
 lbcc *
 bhs *
 lbhs *
 bcs *
 lbcs *
 blo *
 lblo *
 bne *
 lbne *
 beq *
 lbeq *
 bvc *
 lbvc *
 bvs *
 lbvs *
 bpl *
 lbpl *
 bmi *
 lbmi *
 bge *
 lbge *
 blt *
 lblt *
 bgt *
 lbgt *
 ble *
 lble *
 leax 1,x
 leay 1,y
 leau 1,u
 leas 1,s
 andcc #1
 orcc #1
 cwai #1
 pshs cc
 pshs a
 pshs b
 pshs d
 pshs dp
 pshs x
 pshs y
 pshs pc
 pshs u
 pshs #$16
 pshs a,b,x,y,pc
 puls cc
 puls a
 puls b
 puls d
 puls dp
 puls x
 puls y
 puls pc
 puls u
 puls #$16
 puls a,b,x,y,pc
 pshu cc
 pshu a
 pshu b
 pshu d
 pshu dp
 pshu x
 pshu y
 pshu pc
 pshu s
 pshu #$16
 pshu a,b,x,y,pc
 pulu cc
 pulu a
 pulu b
 pulu d
 pulu dp
 pulu x
 pulu y
 pulu pc
 pulu s
 pulu #$16
 pulu a,b,x,y,pc
 tfr d,x
 tfr x,y
 tfr y,u
 tfr u,s
 tfr s,pc
 tfr pc,a
 tfr a,b
 tfr b,cc
 tfr cc,dp
 tfr dp,w
 tfr w,v
 tfr v,0
 tfr 0,e
 tfr e,f
 tfr f,d
 exg a,b
 exg X,Y
 lda ,x
 lda ,x++
 lda ,--x
 lda a,x
 lda b,x
 lda d,x
 lda -129,x
 lda -128,x
 lda -17,x
 lda -16,x
 lda -1,x
 lda 1,x
 lda 15,x
 lda 16,x
 lda 127,x
 lda 128,x
 lda e,x
 lda f,x
 lda w,x
 lda ,x+
 lda ,-x
 lda [,x]
 lda [,x++]
 lda [,--x]
 lda [a,x]
 lda [b,x]
 lda [d,x]
 lda [-129,x]
 lda [-128,x]
 lda [-17,x]
 lda [-16,x]
 lda [-1,x]
 lda [1,x]
 lda [15,x]
 lda [16,x]
 lda [127,x]
 lda [128,x]
 lda [e,x]
 lda [f,x]
 lda [w,x]
 lda ,y
 lda ,y++
 lda ,--y
 lda a,y
 lda b,y
 lda d,y
 lda -129,y
 lda -128,y
 lda -17,y
 lda -16,y
 lda -1,y
 lda 1,y
 lda 15,y
 lda 16,y
 lda 127,y
 lda 128,y
 lda e,y
 lda f,y
 lda w,y
 lda ,y+
 lda ,-y
 lda [,y]
 lda [,y++]
 lda [,--y]
 lda [a,y]
 lda [b,y]
 lda [d,y]
 lda [-129,y]
 lda [-128,y]
 lda [-17,y]
 lda [-16,y]
 lda [-1,y]
 lda [1,y]
 lda [15,y]
 lda [16,y]
 lda [127,y]
 lda [128,y]
 lda [e,y]
 lda [f,y]
 lda [w,y]
 lda ,u
 lda ,u++
 lda ,--u
 lda a,u
 lda b,u
 lda d,u
 lda -129,u
 lda -128,u
 lda -17,u
 lda -16,u
 lda -1,u
 lda 1,u
 lda 15,u
 lda 16,u
 lda 127,u
 lda 128,u
 lda e,u
 lda f,u
 lda w,u
 lda ,u+
 lda ,-u
 lda [,u]
 lda [,u++]
 lda [,--u]
 lda [a,u]
 lda [b,u]
 lda [d,u]
 lda [-129,u]
 lda [-128,u]
 lda [-17,u]
 lda [-16,u]
 lda [-1,u]
 lda [1,u]
 lda [15,u]
 lda [16,u]
 lda [127,u]
 lda [128,u]
 lda [e,u]
 lda [f,u]
 lda [w,u]
 lda ,s
 lda ,s++
 lda ,--s
 lda a,s
 lda b,s
 lda d,s
 lda -129,s
 lda -128,s
 lda -17,s
 lda -16,s
 lda -1,s
 lda 1,s
 lda 15,s
 lda 16,s
 lda 127,s
 lda 128,s
 lda e,s
 lda f,s
 lda w,s
 lda ,s+
 lda ,-s
 lda [,s]
 lda [,s++]
 lda [,--s]
 lda [a,s]
 lda [b,s]
 lda [d,s]
 lda [-129,s]
 lda [-128,s]
 lda [-17,s]
 lda [-16,s]
 lda [-1,s]
 lda [1,s]
 lda [15,s]
 lda [16,s]
 lda [127,s]
 lda [128,s]
 lda [e,s]
 lda [f,s]
 lda [w,s]
 ldy *,pcr
 ldy *+1000,pcr
 ldy 1,pc
 ldy 200,pc
 ldy ,w
 ldy ,w++
 ldy ,--w
 ldy 1,w
 ldy 300,w
 ldy [*,pcr]
 ldy [*+1000,pcr]
 ldy [1,pc]
 ldy [200,pc]
 ldy [,w]
 ldy [,w++]
 ldy [,--w]
 ldy [1,w]
 ldy [300,w]
 ldy [$1234]
 bitmd #$80
 ldmd #1
 ldq #$12345678
 adcr x,y
 addr x,y
 andr x,y
 cmpr x,y
 eorr x,y
 orr x,y
 sbcr x,y
 subr x,y
 copy x,y
 copy+ x,y
 copy- x,y
 tfrp x,y
 tfrm x,y
 imp x,y
 implode x,y
 tfrs x,y
 exp x,y
 expand x,y
 tfrr x,y
 tfm x+,y+
 tfm u-,s-
 tfm d+,x
 tfm y,u+
 aim #1,$34
 aim #2;$3456
 aim #3,5,x
 aim #4,,y+
 eim #1,$34
 eim #2;$3456
 eim #3,5,x
 eim #4,,y+
 oim #1,$34
 oim #2;$3456
 oim #3,5,x
 oim #4,,y+
 tim #1,$34
 tim #2;$3456
 tim #3,5,x
 tim #4,,y+
 band a,0,7,$34
 beor b,1,6,$34
 biand cc,2,5,$34
 bieor a,3,4,$34
 bior b,4,3,$34
 bor cc,5,2,$34
 ldbt a,6,1,$34
 stbt b,7,0,$34
;;; run: lwasm-s -r -o out.bin main.asm && lwasm-s -r --list=out.lst --list-nofiles -pcd -o listed.bin main.asm && cmp out.bin listed.bin && rm listed.bin
;;; bytes out.bin
3a 48 58 47 57 4f 5f 43 53 19 4a 5a 4c 5c 48 58 44 54 3d 40 50 12 49 59 46 56 3b 39 1d 3f 10 3f
11 3f 13 4d 5d 10 48 10 47 10 4f 11 4f 11 5f 10 5f 10 43 11 43 11 53 10 53 10 4a 11 4a 11 5a 10
5a 10 4c 11 4c 11 5c 10 5c 10 48 10 44 10 54 10 40 10 38 10 3a 10 39 10 3b 10 49 10 59 10 46 10
56 14 10 4d 11 4d 11 5d 10 5d 89 12 c9 12 8b 12 cb 12 84 12 c4 12 85 12 c5 12 81 12 c1 12 88 12
c8 12 86 12 c6 12 8a 12 ca 12 82 12 c2 12 80 12 c0 12 c3 00 12 8c 00 12 cc 00 12 ce 00 12 8e 00
12 83 00 12 10 83 00 12 10 8c 00 12 10 8e 00 12 10 ce 00 12 11 83 00 12 11 8c 00 12 10 80 00 12
10 81 00 12 10 82 00 12 10 84 00 12 10 85 00 12 10 86 00 12 10 88 00 12 10 89 00 12 10 8a 00 12
10 8b 00 12 11 80 12 11 81 12 11 86 12 11 8b 12 11 8d 12 11 8e 00 12 11 8f 00 12 11 c0 12 11 c1
12 11 c6 12 11 cb 12 cd 00 00 00 12 99 34 b9 34 56 a9 a4 d9 34 f9 34 56 e9 a4 9b 34 bb 34 56 ab
a4 db 34 fb 34 56 eb a4 94 34 b4 34 56 a4 a4 d4 34 f4 34 56 e4 a4 95 34 b5 34 56 a5 a4 d5 34 f5
34 56 e5 a4 91 34 b1 34 56 a1 a4 d1 34 f1 34 56 e1 a4 98 34 b8 34 56 a8 a4 d8 34 f8 34 56 e8 a4
96 34 b6 34 56 a6 a4 d6 34 f6 34 56 e6 a4 9a 34 ba 34 56 aa a4 da 34 fa 34 56 ea a4 92 34 b2 34
56 a2 a4 d2 34 f2 34 56 e2 a4 90 34 b0 34 56 a0 a4 d0 34 f0 34 56 e0 a4 d3 34 f3 34 56 e3 a4 9c
34 bc 34 56 ac a4 dc 34 fc 34 56 ec a4 de 34 fe 34 56 ee a4 9e 34 be 34 56 ae a4 93 34 b3 34 56
a3 a4 10 93 34 10 b3 34 56 10 a3 a4 10 9c 34 10 bc 34 56 10 ac a4 10 9e 34 10 be 34 56 10 ae a4
10 de 34 10 fe 34 56 10 ee a4 11 93 34 11 b3 34 56 11 a3 a4 11 9c 34 11 bc 34 56 11 ac a4 08 34
78 34 56 68 a4 07 34 77 34 56 67 a4 0f 34 7f 34 56 6f a4 03 34 73 34 56 63 a4 0a 34 7a 34 56 6a
a4 0c 34 7c 34 56 6c a4 0e 34 7e 34 56 6e a4 9d 34 bd 34 56 ad a4 08 34 78 34 56 68 a4 04 34 74
34 56 64 a4 00 34 70 34 56 60 a4 09 34 79 34 56 69 a4 06 34 76 34 56 66 a4 97 34 b7 34 56 a7 a4
d7 34 f7 34 56 e7 a4 dd 34 fd 34 56 ed a4 10 df 34 10 ff 34 56 10 ef a4 df 34 ff 34 56 ef a4 9f
34 bf 34 56 af a4 10 9f 34 10 bf 34 56 10 af a4 0d 34 7d 34 56 6d a4 10 90 34 10 b0 34 56 10 a0
a4 10 91 34 10 b1 34 56 10 a1 a4 10 92 34 10 b2 34 56 10 a2 a4 10 94 34 10 b4 34 56 10 a4 a4 10
95 34 10 b5 34 56 10 a5 a4 10 96 34 10 b6 34 56 10 a6 a4 10 98 34 10 b8 34 56 10 a8 a4 10 99 34
10 b9 34 56 10 a9 a4 10 9a 34 10 ba 34 56 10 aa a4 10 9b 34 10 bb 34 56 10 ab a4 11 90 34 11 b0
34 56 11 a0 a4 11 91 34 11 b1 34 56 11 a1 a4 11 96 34 11 b6 34 56 11 a6 a4 11 9b 34 11 bb 34 56
11 ab a4 11 9d 34 11 bd 34 56 11 ad a4 11 9e 34 11 be 34 56 11 ae a4 11 9f 34 11 bf 34 56 11 af
a4 11 d0 34 11 f0 34 56 11 e0 a4 11 d1 34 11 f1 34 56 11 e1 a4 11 d6 34 11 f6 34 56 11 e6 a4 11
db 34 11 fb 34 56 11 eb a4 10 dc 34 10 fc 34 56 10 ec a4 11 97 34 11 b7 34 56 11 a7 a4 11 d7 34
11 f7 34 56 11 e7 a4 10 dd 34 10 fd 34 56 10 ed a4 10 97 34 10 b7 34 56 10 a7 a4 20 fe 16 ff fd
21 fe 10 21 ff fc 8d fe 17 ff fd 22 fe 10 22 ff fc 23 fe 10 23 ff fc 24 fe 10 24 ff fc 24 fe 10
24 ff fc 25 fe 10 25 ff fc 25 fe 10 25 ff fc 26 fe 10 26 ff fc 27 fe 10 27 ff fc 28 fe 10 28 ff
fc 29 fe 10 29 ff fc 2a fe 10 2a ff fc 2b fe 10 2b ff fc 2c fe 10 2c ff fc 2d fe 10 2d ff fc 2e
fe 10 2e ff fc 2f fe 10 2f ff fc 30 01 31 21 33 41 32 61 1c 01 1a 01 3c 01 34 01 34 02 34 04 34
06 34 08 34 10 34 20 34 80 34 40 34 16 34 b6 35 01 35 02 35 04 35 06 35 08 35 10 35 20 35 80 35
40 35 16 35 b6 36 01 36 02 36 04 36 06 36 08 36 10 36 20 36 80 36 40 36 16 36 b6 37 01 37 02 37
04 37 06 37 08 37 10 37 20 37 80 37 40 37 16 37 b6 1f 01 1f 12 1f 23 1f 34 1f 45 1f 58 1f 89 1f
9a 1f ab 1f b6 1f 67 1f 7c 1f ce 1f ef 1f f0 1e 89 1e 12 a6 84 a6 81 a6 83 a6 86 a6 85 a6 8b a6
89 ff 7f a6 88 80 a6 88 ef a6 10 a6 1f a6 01 a6 0f a6 88 10 a6 88 7f a6 89 00 80 a6 87 a6 8a a6
8e a6 80 a6 82 a6 94 a6 91 a6 93 a6 96 a6 95 a6 9b a6 99 ff 7f a6 98 80 a6 98 ef a6 98 f0 a6 98
ff a6 98 01 a6 98 0f a6 98 10 a6 98 7f a6 99 00 80 a6 97 a6 9a a6 9e a6 a4 a6 a1 a6 a3 a6 a6 a6
a5 a6 ab a6 a9 ff 7f a6 a8 80 a6 a8 ef a6 30 a6 3f a6 21 a6 2f a6 a8 10 a6 a8 7f a6 a9 00 80 a6
a7 a6 aa a6 ae a6 a0 a6 a2 a6 b4 a6 b1 a6 b3 a6 b6 a6 b5 a6 bb a6 b9 ff 7f a6 b8 80 a6 b8 ef a6
b8 f0 a6 b8 ff a6 b8 01 a6 b8 0f a6 b8 10 a6 b8 7f a6 b9 00 80 a6 b7 a6 ba a6 be a6 c4 a6 c1 a6
c3 a6 c6 a6 c5 a6 cb a6 c9 ff 7f a6 c8 80 a6 c8 ef a6 50 a6 5f a6 41 a6 4f a6 c8 10 a6 c8 7f a6
c9 00 80 a6 c7 a6 ca a6 ce a6 c0 a6 c2 a6 d4 a6 d1 a6 d3 a6 d6 a6 d5 a6 db a6 d9 ff 7f a6 d8 80
a6 d8 ef a6 d8 f0 a6 d8 ff a6 d8 01 a6 d8 0f a6 d8 10 a6 d8 7f a6 d9 00 80 a6 d7 a6 da a6 de a6
e4 a6 e1 a6 e3 a6 e6 a6 e5 a6 eb a6 e9 ff 7f a6 e8 80 a6 e8 ef a6 70 a6 7f a6 61 a6 6f a6 e8 10
a6 e8 7f a6 e9 00 80 a6 e7 a6 ea a6 ee a6 e0 a6 e2 a6 f4 a6 f1 a6 f3 a6 f6 a6 f5 a6 fb a6 f9 ff
7f a6 f8 80 a6 f8 ef a6 f8 f0 a6 f8 ff a6 f8 01 a6 f8 0f a6 f8 10 a6 f8 7f a6 f9 00 80 a6 f7 a6
fa a6 fe 10 ae 8c fc 10 ae 8d 03 e3 10 ae 8c 01 10 ae 8d 00 c8 10 ae 8f 10 ae cf 10 ae ef 10 ae
af 00 01 10 ae af 01 2c 10 ae 9c fc 10 ae 9d 03 e3 10 ae 9c 01 10 ae 9d 00 c8 10 ae 90 10 ae d0
10 ae f0 10 ae b0 00 01 10 ae b0 01 2c 10 ae 9f 12 34 11 3c 80 11 3d 01 cd 12 34 56 78 10 31 12
10 30 12 10 34 12 10 37 12 10 36 12 10 35 12 10 33 12 10 32 12 11 38 12 11 38 12 11 39 12 11 38
12 11 39 12 11 3a 12 11 3a 12 11 3a 12 11 3b 12 11 3b 12 11 3b 12 11 38 12 11 39 34 11 3a 01 11
3b 23 02 01 34 72 02 34 56 62 03 05 62 04 a0 05 01 34 75 02 34 56 65 03 05 65 04 a0 01 01 34 71
02 34 56 61 03 05 61 04 a0 0b 01 34 7b 02 34 56 6b 03 05 6b 04 a0 11 30 47 34 11 34 8e 34 11 31
15 34 11 35 5c 34 11 33 a3 34 11 32 2a 34 11 36 71 34 11 37 b8 34
;;; text out.lst
0000 3A               00001 (1)      abx
0001 48               00002 (1)      asla
0002 58               00003 (1)      aslb
0003 47               00004 (1)      asra
0004 57               00005 (1)      asrb
0005 4F               00006 (1)      clra
0006 5F               00007 (1)      clrb
0007 43               00008 (1)      coma
0008 53               00009 (1)      comb
0009 19               00010 (1)      daa
000A 4A               00011 (1)      deca
000B 5A               00012 (1)      decb
000C 4C               00013 (1)      inca
000D 5C               00014 (1)      incb
000E 48               00015 (1)      lsla
000F 58               00016 (1)      lslb
0010 44               00017 (1)      lsra
0011 54               00018 (1)      lsrb
0012 3D               00019 (10)     mul
0013 40               00020 (1)      nega
0014 50               00021 (1)      negb
0015 12               00022 (1)      nop
0016 49               00023 (1)      rola
0017 59               00024 (1)      rolb
0018 46               00025 (1)      rora
0019 56               00026 (1)      rorb
001A 3B               00027 (17+?)   rti
001B 39               00028 (4)      rts
001C 1D               00029 (1)      sex
001D 3F               00030 (21)     swi
001E 103F             00031 (22)     swi2
0020 113F             00032 (22)     swi3
0022 13               00033 (1+?)    sync
0023 4D               00034 (1)      tsta
0024 5D               00035 (1)      tstb
0025 1048             00036 (2)      asld
0027 1047             00037 (2)      asrd
0029 104F             00038 (2)      clrd
002B 114F             00039 (2)      clre
002D 115F             00040 (2)      clrf
002F 105F             00041 (2)      clrw
0031 1043             00042 (2)      comd
0033 1143             00043 (2)      come
0035 1153             00044 (2)      comf
0037 1053             00045 (2)      comw
0039 104A             00046 (2)      decd
003B 114A             00047 (2)      dece
003D 115A             00048 (2)      decf
003F 105A             00049 (2)      decw
0041 104C             00050 (2)      incd
0043 114C             00051 (2)      ince
0045 115C             00052 (2)      incf
0047 105C             00053 (2)      incw
0049 1048             00054 (2)      lsld
004B 1044             00055 (2)      lsrd
004D 1054             00056 (2)      lsrw
004F 1040             00057 (2)      negd
0051 1038             00058 (6)      pshsw
0053 103A             00059 (6)      pshuw
0055 1039             00060 (6)      pulsw
0057 103B             00061 (6)      puluw
0059 1049             00062 (2)      rold
005B 1059             00063 (2)      rolw
005D 1046             00064 (2)      rord
005F 1056             00065 (2)      rorw
0061 14               00066 (4)      sexw
0062 104D             00067 (2)      tstd
0064 114D             00068 (2)      tste
0066 115D             00069 (2)      tstf
0068 105D             00070 (2)      tstw
006A 8912             00071 (2)      adca #$12
006C C912             00072 (2)      adcb #$12
006E 8B12             00073 (2)      adda #$12
0070 CB12             00074 (2)      addb #$12
0072 8412             00075 (2)      anda #$12
0074 C412             00076 (2)      andb #$12
0076 8512             00077 (2)      bita #$12
0078 C512             00078 (2)      bitb #$12
007A 8112             00079 (2)      cmpa #$12
007C C112             00080 (2)      cmpb #$12
007E 8812             00081 (2)      eora #$12
0080 C812             00082 (2)      eorb #$12
0082 8612             00083 (2)      lda #$12
0084 C612             00084 (2)      ldb #$12
0086 8A12             00085 (2)      ora #$12
0088 CA12             00086 (2)      orb #$12
008A 8212             00087 (2)      sbca #$12
008C C212             00088 (2)      sbcb #$12
008E 8012             00089 (2)      suba #$12
0090 C012             00090 (2)      subb #$12
0092 C30012           00091 (3)      addd #$12
0095 8C0012           00092 (3)      cmpx #$12
0098 CC0012           00093 (3)      ldd #$12
009B CE0012           00094 (3)      ldu #$12
009E 8E0012           00095 (3)      ldx #$12
00A1 830012           00096 (3)      subd #$12
00A4 10830012         00097 (4)      cmpd #$12
00A8 108C0012         00098 (4)      cmpy #$12
00AC 108E0012         00099 (4)      ldy #$12
00B0 10CE0012         00100 (4)      lds #$12
00B4 11830012         00101 (4)      cmpu #$12
00B8 118C0012         00102 (4)      cmps #$12
00BC 10800012         00103 (4)      subw #$12
00C0 10810012         00104 (4)      cmpw #$12
00C4 10820012         00105 (4)      sbcd #$12
00C8 10840012         00106 (4)      andd #$12
00CC 10850012         00107 (4)      bitd #$12
00D0 10860012         00108 (4)      ldw #$12
00D4 10880012         00109 (4)      eord #$12
00D8 10890012         00110 (4)      adcd #$12
00DC 108A0012         00111 (4)      ord #$12
00E0 108B0012         00112 (4)      addw #$12
00E4 118012           00113 (3)      sube #$12
00E7 118112           00114 (3)      cmpe #$12
00EA 118612           00115 (3)      lde #$12
00ED 118B12           00116 (3)      adde #$12
00F0 118D12           00117 (25)     divd #$12
00F3 118E0012         00118 (34)     divq #$12
00F7 118F0012         00119 (28)     muld #$12
00FB 11C012           00120 (3)      subf #$12
00FE 11C112           00121 (3)      cmpf #$12
0101 11C612           00122 (3)      ldf #$12
0104 11CB12           00123 (3)      addf #$12
0107 CD00000012       00124 (5)      ldq #$12
010C 9934             00125 (3)      adca $34
010E B93456           00126 (4)      adca $3456
0111 A9A4             00127 (4+0)    adca ,y
0113 D934             00128 (3)      adcb $34
0115 F93456           00129 (4)      adcb $3456
0118 E9A4             00130 (4+0)    adcb ,y
011A 9B34             00131 (3)      adda $34
011C BB3456           00132 (4)      adda $3456
011F ABA4             00133 (4+0)    adda ,y
0121 DB34             00134 (3)      addb $34
0123 FB3456           00135 (4)      addb $3456
0126 EBA4             00136 (4+0)    addb ,y
0128 9434             00137 (3)      anda $34
012A B43456           00138 (4)      anda $3456
012D A4A4             00139 (4+0)    anda ,y
012F D434             00140 (3)      andb $34
0131 F43456           00141 (4)      andb $3456
0134 E4A4             00142 (4+0)    andb ,y
0136 9534             00143 (3)      bita $34
0138 B53456           00144 (4)      bita $3456
013B A5A4             00145 (4+0)    bita ,y
013D D534             00146 (3)      bitb $34
013F F53456           00147 (4)      bitb $3456
0142 E5A4             00148 (4+0)    bitb ,y
0144 9134             00149 (3)      cmpa $34
0146 B13456           00150 (4)      cmpa $3456
0149 A1A4             00151 (4+0)    cmpa ,y
014B D134             00152 (3)      cmpb $34
014D F13456           00153 (4)      cmpb $3456
0150 E1A4             00154 (4+0)    cmpb ,y
0152 9834             00155 (3)      eora $34
0154 B83456           00156 (4)      eora $3456
0157 A8A4             00157 (4+0)    eora ,y
0159 D834             00158 (3)      eorb $34
015B F83456           00159 (4)      eorb $3456
015E E8A4             00160 (4+0)    eorb ,y
0160 9634             00161 (3)      lda $34
0162 B63456           00162 (4)      lda $3456
0165 A6A4             00163 (4+0)    lda ,y
0167 D634             00164 (3)      ldb $34
0169 F63456           00165 (4)      ldb $3456
016C E6A4             00166 (4+0)    ldb ,y
016E 9A34             00167 (3)      ora $34
0170 BA3456           00168 (4)      ora $3456
0173 AAA4             00169 (4+0)    ora ,y
0175 DA34             00170 (3)      orb $34
0177 FA3456           00171 (4)      orb $3456
017A EAA4             00172 (4+0)    orb ,y
017C 9234             00173 (3)      sbca $34
017E B23456           00174 (4)      sbca $3456
0181 A2A4             00175 (4+0)    sbca ,y
0183 D234             00176 (3)      sbcb $34
0185 F23456           00177 (4)      sbcb $3456
0188 E2A4             00178 (4+0)    sbcb ,y
018A 9034             00179 (3)      suba $34
018C B03456           00180 (4)      suba $3456
018F A0A4             00181 (4+0)    suba ,y
0191 D034             00182 (3)      subb $34
0193 F03456           00183 (4)      subb $3456
0196 E0A4             00184 (4+0)    subb ,y
0198 D334             00185 (4)      addd $34
019A F33456           00186 (5)      addd $3456
019D E3A4             00187 (5+0)    addd ,y
019F 9C34             00188 (4)      cmpx $34
01A1 BC3456           00189 (5)      cmpx $3456
01A4 ACA4             00190 (5+0)    cmpx ,y
01A6 DC34             00191 (4)      ldd $34
01A8 FC3456           00192 (5)      ldd $3456
01AB ECA4             00193 (5+0)    ldd ,y
01AD DE34             00194 (4)      ldu $34
01AF FE3456           00195 (5)      ldu $3456
01B2 EEA4             00196 (5+0)    ldu ,y
01B4 9E34             00197 (4)      ldx $34
01B6 BE3456           00198 (5)      ldx $3456
01B9 AEA4             00199 (5+0)    ldx ,y
01BB 9334             00200 (4)      subd $34
01BD B33456           00201 (5)      subd $3456
01C0 A3A4             00202 (5+0)    subd ,y
01C2 109334           00203 (5)      cmpd $34
01C5 10B33456         00204 (6)      cmpd $3456
01C9 10A3A4           00205 (6+0)    cmpd ,y
01CC 109C34           00206 (5)      cmpy $34
01CF 10BC3456         00207 (6)      cmpy $3456
01D3 10ACA4           00208 (6+0)    cmpy ,y
01D6 109E34           00209 (5)      ldy $34
01D9 10BE3456         00210 (6)      ldy $3456
01DD 10AEA4           00211 (6+0)    ldy ,y
01E0 10DE34           00212 (5)      lds $34
01E3 10FE3456         00213 (6)      lds $3456
01E7 10EEA4           00214 (6+0)    lds ,y
01EA 119334           00215 (5)      cmpu $34
01ED 11B33456         00216 (6)      cmpu $3456
01F1 11A3A4           00217 (6+0)    cmpu ,y
01F4 119C34           00218 (5)      cmps $34
01F7 11BC3456         00219 (6)      cmps $3456
01FB 11ACA4           00220 (6+0)    cmps ,y
01FE 0834             00221 (5)      asl $34
0200 783456           00222 (6)      asl $3456
0203 68A4             00223 (6+0)    asl ,y
0205 0734             00224 (5)      asr $34
0207 773456           00225 (6)      asr $3456
020A 67A4             00226 (6+0)    asr ,y
020C 0F34             00227 (5)      clr $34
020E 7F3456           00228 (6)      clr $3456
0211 6FA4             00229 (6+0)    clr ,y
0213 0334             00230 (5)      com $34
0215 733456           00231 (6)      com $3456
0218 63A4             00232 (6+0)    com ,y
021A 0A34             00233 (5)      dec $34
021C 7A3456           00234 (6)      dec $3456
021F 6AA4             00235 (6+0)    dec ,y
0221 0C34             00236 (5)      inc $34
0223 7C3456           00237 (6)      inc $3456
0226 6CA4             00238 (6+0)    inc ,y
0228 0E34             00239 (2)      jmp $34
022A 7E3456           00240 (3)      jmp $3456
022D 6EA4             00241 (3+0)    jmp ,y
022F 9D34             00242 (6)      jsr $34
0231 BD3456           00243 (7)      jsr $3456
0234 ADA4             00244 (6+0)    jsr ,y
0236 0834             00245 (5)      lsl $34
0238 783456           00246 (6)      lsl $3456
023B 68A4             00247 (6+0)    lsl ,y
023D 0434             00248 (5)      lsr $34
023F 743456           00249 (6)      lsr $3456
0242 64A4             00250 (6+0)    lsr ,y
0244 0034             00251 (5)      neg $34
0246 703456           00252 (6)      neg $3456
0249 60A4             00253 (6+0)    neg ,y
024B 0934             00254 (5)      rol $34
024D 793456           00255 (6)      rol $3456
0250 69A4             00256 (6+0)    rol ,y
0252 0634             00257 (5)      ror $34
0254 763456           00258 (6)      ror $3456
0257 66A4             00259 (6+0)    ror ,y
0259 9734             00260 (3)      sta $34
025B B73456           00261 (4)      sta $3456
025E A7A4             00262 (4+0)    sta ,y
0260 D734             00263 (3)      stb $34
0262 F73456           00264 (4)      stb $3456
0265 E7A4             00265 (4+0)    stb ,y
0267 DD34             00266 (4)      std $34
0269 FD3456           00267 (5)      std $3456
026C EDA4             00268 (5+0)    std ,y
026E 10DF34           00269 (5)      sts $34
0271 10FF3456         00270 (6)      sts $3456
0275 10EFA4           00271 (6+0)    sts ,y
0278 DF34             00272 (4)      stu $34
027A FF3456           00273 (5)      stu $3456
027D EFA4             00274 (5+0)    stu ,y
027F 9F34             00275 (4)      stx $34
0281 BF3456           00276 (5)      stx $3456
0284 AFA4             00277 (5+0)    stx ,y
0286 109F34           00278 (5)      sty $34
0289 10BF3456         00279 (6)      sty $3456
028D 10AFA4           00280 (6+0)    sty ,y
0290 0D34             00281 (4)      tst $34
0292 7D3456           00282 (5)      tst $3456
0295 6DA4             00283 (5+0)    tst ,y
0297 109034           00284 (5)      subw $34
029A 10B03456         00285 (6)      subw $3456
029E 10A0A4           00286 (6+0)    subw ,y
02A1 109134           00287 (5)      cmpw $34
02A4 10B13456         00288 (6)      cmpw $3456
02A8 10A1A4           00289 (6+0)    cmpw ,y
02AB 109234           00290 (5)      sbcd $34
02AE 10B23456         00291 (6)      sbcd $3456
02B2 10A2A4           00292 (6+0)    sbcd ,y
02B5 109434           00293 (5)      andd $34
02B8 10B43456         00294 (6)      andd $3456
02BC 10A4A4           00295 (6+0)    andd ,y
02BF 109534           00296 (5)      bitd $34
02C2 10B53456         00297 (6)      bitd $3456
02C6 10A5A4           00298 (6+0)    bitd ,y
02C9 109634           00299 (5)      ldw $34
02CC 10B63456         00300 (6)      ldw $3456
02D0 10A6A4           00301 (6+0)    ldw ,y
02D3 109834           00302 (5)      eord $34
02D6 10B83456         00303 (6)      eord $3456
02DA 10A8A4           00304 (6+0)    eord ,y
02DD 109934           00305 (5)      adcd $34
02E0 10B93456         00306 (6)      adcd $3456
02E4 10A9A4           00307 (6+0)    adcd ,y
02E7 109A34           00308 (5)      ord $34
02EA 10BA3456         00309 (6)      ord $3456
02EE 10AAA4           00310 (6+0)    ord ,y
02F1 109B34           00311 (5)      addw $34
02F4 10BB3456         00312 (6)      addw $3456
02F8 10ABA4           00313 (6+0)    addw ,y
02FB 119034           00314 (4)      sube $34
02FE 11B03456         00315 (5)      sube $3456
0302 11A0A4           00316 (5+0)    sube ,y
0305 119134           00317 (4)      cmpe $34
0308 11B13456         00318 (5)      cmpe $3456
030C 11A1A4           00319 (5+0)    cmpe ,y
030F 119634           00320 (4)      lde $34
0312 11B63456         00321 (5)      lde $3456
0316 11A6A4           00322 (5+0)    lde ,y
0319 119B34           00323 (4)      adde $34
031C 11BB3456         00324 (5)      adde $3456
0320 11ABA4           00325 (5+0)    adde ,y
0323 119D34           00326 (26)     divd $34
0326 11BD3456         00327 (27)     divd $3456
032A 11ADA4           00328 (27+0)   divd ,y
032D 119E34           00329 (35)     divq $34
0330 11BE3456         00330 (36)     divq $3456
0334 11AEA4           00331 (36)     divq ,y
0337 119F34           00332 (29)     muld $34
033A 11BF3456         00333 (30)     muld $3456
033E 11AFA4           00334 (30+0)   muld ,y
0341 11D034           00335 (4)      subf $34
0344 11F03456         00336 (5)      subf $3456
0348 11E0A4           00337 (5+0)    subf ,y
034B 11D134           00338 (4)      cmpf $34
034E 11F13456         00339 (5)      cmpf $3456
0352 11E1A4           00340 (5+0)    cmpf ,y
0355 11D634           00341 (4)      ldf $34
0358 11F63456         00342 (5)      ldf $3456
035C 11E6A4           00343 (5+0)    ldf ,y
035F 11DB34           00344 (4)      addf $34
0362 11FB3456         00345 (5)      addf $3456
0366 11EBA4           00346 (5+0)    addf ,y
0369 10DC34           00347 (7)      ldq $34
036C 10FC3456         00348 (8)      ldq $3456
0370 10ECA4           00349 (8+0)    ldq ,y
0373 119734           00350 (4)      ste $34
0376 11B73456         00351 (5)      ste $3456
037A 11A7A4           00352 (5+0)    ste ,y
037D 11D734           00353 (4)      stf $34
0380 11F73456         00354 (5)      stf $3456
0384 11E7A4           00355 (5+0)    stf ,y
0387 10DD34           00356 (7)      stq $34
038A 10FD3456         00357 (8)      stq $3456
038E 10EDA4           00358 (8+0)    stq ,y
0391 109734           00359 (5)      stw $34
0394 10B73456         00360 (6)      stw $3456
0398 10A7A4           00361 (6+0)    stw ,y
039B 20FE             00362 (3)      bra *
039D 16FFFD           00363 (4)      lbra *
03A0 21FE             00364 (3)      brn *
03A2 1021FFFC         00365 (5)      lbrn *
03A6 8DFE             00366 (6)      bsr *
03A8 17FFFD           00367 (7)      lbsr *
03AB 22FE             00368 (3)      bhi *
03AD 1022FFFC         00369 (5)      lbhi *
03B1 23FE             00370 (3)      bls *
03B3 1023FFFC         00371 (5)      lbls *
03B7 24FE             00372 (3)      bcc *
03B9 1024FFFC         00373 (5)      lbcc *
03BD 24FE             00374 (3)      bhs *
03BF 1024FFFC         00375 (5)      lbhs *
03C3 25FE             00376 (3)      bcs *
03C5 1025FFFC         00377 (5)      lbcs *
03C9 25FE             00378 (3)      blo *
03CB 1025FFFC         00379 (5)      lblo *
03CF 26FE             00380 (3)      bne *
03D1 1026FFFC         00381 (5)      lbne *
03D5 27FE             00382 (3)      beq *
03D7 1027FFFC         00383 (5)      lbeq *
03DB 28FE             00384 (3)      bvc *
03DD 1028FFFC         00385 (5)      lbvc *
03E1 29FE             00386 (3)      bvs *
03E3 1029FFFC         00387 (5)      lbvs *
03E7 2AFE             00388 (3)      bpl *
03E9 102AFFFC         00389 (5)      lbpl *
03ED 2BFE             00390 (3)      bmi *
03EF 102BFFFC         00391 (5)      lbmi *
03F3 2CFE             00392 (3)      bge *
03F5 102CFFFC         00393 (5)      lbge *
03F9 2DFE             00394 (3)      blt *
03FB 102DFFFC         00395 (5)      lblt *
03FF 2EFE             00396 (3)      bgt *
0401 102EFFFC         00397 (5)      lbgt *
0405 2FFE             00398 (3)      ble *
0407 102FFFFC         00399 (5)      lble *
040B 3001             00400 (4+1)    leax 1,x
040D 3121             00401 (4+1)    leay 1,y
040F 3341             00402 (4+1)    leau 1,u
0411 3261             00403 (4+1)    leas 1,s
0413 1C01             00404 (2)      andcc #1
0415 1A01             00405 (2)      orcc #1
0417 3C01             00406 (20+?)   cwai #1
0419 3401             00407 (4+1)    pshs cc
041B 3402             00408 (4+1)    pshs a
041D 3404             00409 (4+1)    pshs b
041F 3406             00410 (4+2)    pshs d
0421 3408             00411 (4+1)    pshs dp
0423 3410             00412 (4+2)    pshs x
0425 3420             00413 (4+2)    pshs y
0427 3480             00414 (4+2)    pshs pc
0429 3440             00415 (4+2)    pshs u
042B 3416             00416 (4+0)    pshs #$16
042D 34B6             00417 (4+8)    pshs a,b,x,y,pc
042F 3501             00418 (4+1)    puls cc
0431 3502             00419 (4+1)    puls a
0433 3504             00420 (4+1)    puls b
0435 3506             00421 (4+2)    puls d
0437 3508             00422 (4+1)    puls dp
0439 3510             00423 (4+2)    puls x
043B 3520             00424 (4+2)    puls y
043D 3580             00425 (4+2)    puls pc
043F 3540             00426 (4+2)    puls u
0441 3516             00427 (4+0)    puls #$16
0443 35B6             00428 (4+8)    puls a,b,x,y,pc
0445 3601             00429 (4+1)    pshu cc
0447 3602             00430 (4+1)    pshu a
0449 3604             00431 (4+1)    pshu b
044B 3606             00432 (4+2)    pshu d
044D 3608             00433 (4+1)    pshu dp
044F 3610             00434 (4+2)    pshu x
0451 3620             00435 (4+2)    pshu y
0453 3680             00436 (4+2)    pshu pc
0455 3640             00437 (4+2)    pshu s
0457 3616             00438 (4+0)    pshu #$16
0459 36B6             00439 (4+8)    pshu a,b,x,y,pc
045B 3701             00440 (4+1)    pulu cc
045D 3702             00441 (4+1)    pulu a
045F 3704             00442 (4+1)    pulu b
0461 3706             00443 (4+2)    pulu d
0463 3708             00444 (4+1)    pulu dp
0465 3710             00445 (4+2)    pulu x
0467 3720             00446 (4+2)    pulu y
0469 3780             00447 (4+2)    pulu pc
046B 3740             00448 (4+2)    pulu s
046D 3716             00449 (4+0)    pulu #$16
046F 37B6             00450 (4+8)    pulu a,b,x,y,pc
0471 1F01             00451 (4)      tfr d,x
0473 1F12             00452 (4)      tfr x,y
0475 1F23             00453 (4)      tfr y,u
0477 1F34             00454 (4)      tfr u,s
0479 1F45             00455 (4)      tfr s,pc
047B 1F58             00456 (4)      tfr pc,a
047D 1F89             00457 (4)      tfr a,b
047F 1F9A             00458 (4)      tfr b,cc
0481 1FAB             00459 (4)      tfr cc,dp
0483 1FB6             00460 (4)      tfr dp,w
0485 1F67             00461 (4)      tfr w,v
0487 1F7C             00462 (4)      tfr v,0
0489 1FCE             00463 (4)      tfr 0,e
048B 1FEF             00464 (4)      tfr e,f
048D 1FF0             00465 (4)      tfr f,d
048F 1E89             00466 (5)      exg a,b
0491 1E12             00467 (5)      exg X,Y
0493 A684             00468 (4+0)    lda ,x
0495 A681             00469 (4+2)    lda ,x++
0497 A683             00470 (4+2)    lda ,--x
0499 A686             00471 (4+1)    lda a,x
049B A685             00472 (4+1)    lda b,x
049D A68B             00473 (4+2)    lda d,x
049F A689FF7F         00474 (4+3)    lda -129,x
04A3 A68880           00475 (4+1)    lda -128,x
04A6 A688EF           00476 (4+1)    lda -17,x
04A9 A610             00477 (4+1)    lda -16,x
04AB A61F             00478 (4+1)    lda -1,x
04AD A601             00479 (4+1)    lda 1,x
04AF A60F             00480 (4+1)    lda 15,x
04B1 A68810           00481 (4+1)    lda 16,x
04B4 A6887F           00482 (4+1)    lda 127,x
04B7 A6890080         00483 (4+3)    lda 128,x
04BB A687             00484 (4+1)    lda e,x
04BD A68A             00485 (4+1)    lda f,x
04BF A68E             00486 (4+1)    lda w,x
04C1 A680             00487 (4+1)    lda ,x+
04C3 A682             00488 (4+1)    lda ,-x
04C5 A694             00489 (4+3)    lda [,x]
04C7 A691             00490 (4+5)    lda [,x++]
04C9 A693             00491 (4+5)    lda [,--x]
04CB A696             00492 (4+4)    lda [a,x]
04CD A695             00493 (4+4)    lda [b,x]
04CF A69B             00494 (4+5)    lda [d,x]
04D1 A699FF7F         00495 (4+6)    lda [-129,x]
04D5 A69880           00496 (4+4)    lda [-128,x]
04D8 A698EF           00497 (4+4)    lda [-17,x]
04DB A698F0           00498 (4+4)    lda [-16,x]
04DE A698FF           00499 (4+4)    lda [-1,x]
04E1 A69801           00500 (4+4)    lda [1,x]
04E4 A6980F           00501 (4+4)    lda [15,x]
04E7 A69810           00502 (4+4)    lda [16,x]
04EA A6987F           00503 (4+4)    lda [127,x]
04ED A6990080         00504 (4+6)    lda [128,x]
04F1 A697             00505 (4+4)    lda [e,x]
04F3 A69A             00506 (4+4)    lda [f,x]
04F5 A69E             00507 (4+4)    lda [w,x]
04F7 A6A4             00508 (4+0)    lda ,y
04F9 A6A1             00509 (4+2)    lda ,y++
04FB A6A3             00510 (4+2)    lda ,--y
04FD A6A6             00511 (4+1)    lda a,y
04FF A6A5             00512 (4+1)    lda b,y
0501 A6AB             00513 (4+2)    lda d,y
0503 A6A9FF7F         00514 (4+3)    lda -129,y
0507 A6A880           00515 (4+1)    lda -128,y
050A A6A8EF           00516 (4+1)    lda -17,y
050D A630             00517 (4+1)    lda -16,y
050F A63F             00518 (4+1)    lda -1,y
0511 A621             00519 (4+1)    lda 1,y
0513 A62F             00520 (4+1)    lda 15,y
0515 A6A810           00521 (4+1)    lda 16,y
0518 A6A87F           00522 (4+1)    lda 127,y
051B A6A90080         00523 (4+3)    lda 128,y
051F A6A7             00524 (4+1)    lda e,y
0521 A6AA             00525 (4+1)    lda f,y
0523 A6AE             00526 (4+1)    lda w,y
0525 A6A0             00527 (4+1)    lda ,y+
0527 A6A2             00528 (4+1)    lda ,-y
0529 A6B4             00529 (4+3)    lda [,y]
052B A6B1             00530 (4+5)    lda [,y++]
052D A6B3             00531 (4+5)    lda [,--y]
052F A6B6             00532 (4+4)    lda [a,y]
0531 A6B5             00533 (4+4)    lda [b,y]
0533 A6BB             00534 (4+5)    lda [d,y]
0535 A6B9FF7F         00535 (4+6)    lda [-129,y]
0539 A6B880           00536 (4+4)    lda [-128,y]
053C A6B8EF           00537 (4+4)    lda [-17,y]
053F A6B8F0           00538 (4+4)    lda [-16,y]
0542 A6B8FF           00539 (4+4)    lda [-1,y]
0545 A6B801           00540 (4+4)    lda [1,y]
0548 A6B80F           00541 (4+4)    lda [15,y]
054B A6B810           00542 (4+4)    lda [16,y]
054E A6B87F           00543 (4+4)    lda [127,y]
0551 A6B90080         00544 (4+6)    lda [128,y]
0555 A6B7             00545 (4+4)    lda [e,y]
0557 A6BA             00546 (4+4)    lda [f,y]
0559 A6BE             00547 (4+4)    lda [w,y]
055B A6C4             00548 (4+0)    lda ,u
055D A6C1             00549 (4+2)    lda ,u++
055F A6C3             00550 (4+2)    lda ,--u
0561 A6C6             00551 (4+1)    lda a,u
0563 A6C5             00552 (4+1)    lda b,u
0565 A6CB             00553 (4+2)    lda d,u
0567 A6C9FF7F         00554 (4+3)    lda -129,u
056B A6C880           00555 (4+1)    lda -128,u
056E A6C8EF           00556 (4+1)    lda -17,u
0571 A650             00557 (4+1)    lda -16,u
0573 A65F             00558 (4+1)    lda -1,u
0575 A641             00559 (4+1)    lda 1,u
0577 A64F             00560 (4+1)    lda 15,u
0579 A6C810           00561 (4+1)    lda 16,u
057C A6C87F           00562 (4+1)    lda 127,u
057F A6C90080         00563 (4+3)    lda 128,u
0583 A6C7             00564 (4+1)    lda e,u
0585 A6CA             00565 (4+1)    lda f,u
0587 A6CE             00566 (4+1)    lda w,u
0589 A6C0             00567 (4+1)    lda ,u+
058B A6C2             00568 (4+1)    lda ,-u
058D A6D4             00569 (4+3)    lda [,u]
058F A6D1             00570 (4+5)    lda [,u++]
0591 A6D3             00571 (4+5)    lda [,--u]
0593 A6D6             00572 (4+4)    lda [a,u]
0595 A6D5             00573 (4+4)    lda [b,u]
0597 A6DB             00574 (4+5)    lda [d,u]
0599 A6D9FF7F         00575 (4+6)    lda [-129,u]
059D A6D880           00576 (4+4)    lda [-128,u]
05A0 A6D8EF           00577 (4+4)    lda [-17,u]
05A3 A6D8F0           00578 (4+4)    lda [-16,u]
05A6 A6D8FF           00579 (4+4)    lda [-1,u]
05A9 A6D801           00580 (4+4)    lda [1,u]
05AC A6D80F           00581 (4+4)    lda [15,u]
05AF A6D810           00582 (4+4)    lda [16,u]
05B2 A6D87F           00583 (4+4)    lda [127,u]
05B5 A6D90080         00584 (4+6)    lda [128,u]
05B9 A6D7             00585 (4+4)    lda [e,u]
05BB A6DA             00586 (4+4)    lda [f,u]
05BD A6DE             00587 (4+4)    lda [w,u]
05BF A6E4             00588 (4+0)    lda ,s
05C1 A6E1             00589 (4+2)    lda ,s++
05C3 A6E3             00590 (4+2)    lda ,--s
05C5 A6E6             00591 (4+1)    lda a,s
05C7 A6E5             00592 (4+1)    lda b,s
05C9 A6EB             00593 (4+2)    lda d,s
05CB A6E9FF7F         00594 (4+3)    lda -129,s
05CF A6E880           00595 (4+1)    lda -128,s
05D2 A6E8EF           00596 (4+1)    lda -17,s
05D5 A670             00597 (4+1)    lda -16,s
05D7 A67F             00598 (4+1)    lda -1,s
05D9 A661             00599 (4+1)    lda 1,s
05DB A66F             00600 (4+1)    lda 15,s
05DD A6E810           00601 (4+1)    lda 16,s
05E0 A6E87F           00602 (4+1)    lda 127,s
05E3 A6E90080         00603 (4+3)    lda 128,s
05E7 A6E7             00604 (4+1)    lda e,s
05E9 A6EA             00605 (4+1)    lda f,s
05EB A6EE             00606 (4+1)    lda w,s
05ED A6E0             00607 (4+1)    lda ,s+
05EF A6E2             00608 (4+1)    lda ,-s
05F1 A6F4             00609 (4+3)    lda [,s]
05F3 A6F1             00610 (4+5)    lda [,s++]
05F5 A6F3             00611 (4+5)    lda [,--s]
05F7 A6F6             00612 (4+4)    lda [a,s]
05F9 A6F5             00613 (4+4)    lda [b,s]
05FB A6FB             00614 (4+5)    lda [d,s]
05FD A6F9FF7F         00615 (4+6)    lda [-129,s]
0601 A6F880           00616 (4+4)    lda [-128,s]
0604 A6F8EF           00617 (4+4)    lda [-17,s]
0607 A6F8F0           00618 (4+4)    lda [-16,s]
060A A6F8FF           00619 (4+4)    lda [-1,s]
060D A6F801           00620 (4+4)    lda [1,s]
0610 A6F80F           00621 (4+4)    lda [15,s]
0613 A6F810           00622 (4+4)    lda [16,s]
0616 A6F87F           00623 (4+4)    lda [127,s]
0619 A6F90080         00624 (4+6)    lda [128,s]
061D A6F7             00625 (4+4)    lda [e,s]
061F A6FA             00626 (4+4)    lda [f,s]
0621 A6FE             00627 (4+4)    lda [w,s]
0623 10AE8CFC         00628 (6+1)    ldy *,pcr
0627 10AE8D03E3       00629 (6+3)    ldy *+1000,pcr
062C 10AE8C01         00630 (6+1)    ldy 1,pc
0630 10AE8D00C8       00631 (6+3)    ldy 200,pc
0635 10AE8F           00632 (6+0)    ldy ,w
0638 10AECF           00633 (6+1)    ldy ,w++
063B 10AEEF           00634 (6+1)    ldy ,--w
063E 10AEAF0001       00635 (6+2)    ldy 1,w
0643 10AEAF012C       00636 (6+2)    ldy 300,w
0648 10AE9CFC         00637 (6+4)    ldy [*,pcr]
064C 10AE9D03E3       00638 (6+6)    ldy [*+1000,pcr]
0651 10AE9C01         00639 (6+4)    ldy [1,pc]
0655 10AE9D00C8       00640 (6+6)    ldy [200,pc]
065A 10AE90           00641 (6+3)    ldy [,w]
065D 10AED0           00642 (6+4)    ldy [,w++]
0660 10AEF0           00643 (6+4)    ldy [,--w]
0663 10AEB00001       00644 (6+5)    ldy [1,w]
0668 10AEB0012C       00645 (6+5)    ldy [300,w]
066D 10AE9F1234       00646 (6+4)    ldy [$1234]
0672 113C80           00647 (4)      bitmd #$80
0675 113D01           00648 (5)      ldmd #1
0678 CD12345678       00649 (5)      ldq #$12345678
067D 103112           00650 (4)      adcr x,y
0680 103012           00651 (4)      addr x,y
0683 103412           00652 (4)      andr x,y
0686 103712           00653 (4)      cmpr x,y
0689 103612           00654 (4)      eorr x,y
068C 103512           00655 (4)      orr x,y
068F 103312           00656 (4)      sbcr x,y
0692 103212           00657 (4)      subr x,y
0695 113812           00658 (6+?)    copy x,y
0698 113812           00659 (6+?)    copy+ x,y
069B 113912           00660 (6+?)    copy- x,y
069E 113812           00661 (6+?)    tfrp x,y
06A1 113912           00662 (6+?)    tfrm x,y
06A4 113A12           00663 (6+?)    imp x,y
06A7 113A12           00664 (6+?)    implode x,y
06AA 113A12           00665 (6+?)    tfrs x,y
06AD 113B12           00666 (6+?)    exp x,y
06B0 113B12           00667 (6+?)    expand x,y
06B3 113B12           00668 (6+?)    tfrr x,y
06B6 113812           00669 (6+?)    tfm x+,y+
06B9 113934           00670 (6+?)    tfm u-,s-
06BC 113A01           00671 (6+?)    tfm d+,x
06BF 113B23           00672 (6+?)    tfm y,u+
06C2 020134           00673 (6)      aim #1,$34
06C5 72023456         00674 (7)      aim #2;$3456
06C9 620305           00675 (7+1)    aim #3,5,x
06CC 6204A0           00676 (7+1)    aim #4,,y+
06CF 050134           00677 (6)      eim #1,$34
06D2 75023456         00678 (7)      eim #2;$3456
06D6 650305           00679 (7+1)    eim #3,5,x
06D9 6504A0           00680 (7+1)    eim #4,,y+
06DC 010134           00681 (6)      oim #1,$34
06DF 71023456         00682 (7)      oim #2;$3456
06E3 610305           00683 (7+1)    oim #3,5,x
06E6 6104A0           00684 (7+1)    oim #4,,y+
06E9 0B0134           00685 (6)      tim #1,$34
06EC 7B023456         00686 (7)      tim #2;$3456
06F0 6B0305           00687 (7+1)    tim #3,5,x
06F3 6B04A0           00688 (7+1)    tim #4,,y+
06F6 11304734         00689 (6)      band a,0,7,$34
06FA 11348E34         00690 (6)      beor b,1,6,$34
06FE 11311534         00691 (6)      biand cc,2,5,$34
0702 11355C34         00692 (6)      bieor a,3,4,$34
0706 1133A334         00693 (6)      bior b,4,3,$34
070A 11322A34         00694 (6)      bor cc,5,2,$34
070E 11367134         00695 (6)      ldbt a,6,1,$34
0712 1137B834         00696 (7)      stbt b,7,0,$34
