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
