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
 tfr dp,d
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
 ldy *,pcr
 ldy *+1000,pcr
 ldy 1,pc
 ldy 200,pc
 ldy [*,pcr]
 ldy [*+1000,pcr]
 ldy [1,pc]
 ldy [200,pc]
 ldy [$1234]
;;; run: lwasm-s -r -9 -o out.bin main.asm && lwasm-s -r -9 --list=out.lst --list-nofiles -pcd -o listed.bin main.asm && cmp out.bin listed.bin && rm listed.bin
;;; bytes out.bin
3a 48 58 47 57 4f 5f 43 53 19 4a 5a 4c 5c 48 58 44 54 3d 40 50 12 49 59 46 56 3b 39 1d 3f 10 3f
11 3f 13 4d 5d 89 12 c9 12 8b 12 cb 12 84 12 c4 12 85 12 c5 12 81 12 c1 12 88 12 c8 12 86 12 c6
12 8a 12 ca 12 82 12 c2 12 80 12 c0 12 c3 00 12 8c 00 12 cc 00 12 ce 00 12 8e 00 12 83 00 12 10
83 00 12 10 8c 00 12 10 8e 00 12 10 ce 00 12 11 83 00 12 11 8c 00 12 99 34 b9 34 56 a9 a4 d9 34
f9 34 56 e9 a4 9b 34 bb 34 56 ab a4 db 34 fb 34 56 eb a4 94 34 b4 34 56 a4 a4 d4 34 f4 34 56 e4
a4 95 34 b5 34 56 a5 a4 d5 34 f5 34 56 e5 a4 91 34 b1 34 56 a1 a4 d1 34 f1 34 56 e1 a4 98 34 b8
34 56 a8 a4 d8 34 f8 34 56 e8 a4 96 34 b6 34 56 a6 a4 d6 34 f6 34 56 e6 a4 9a 34 ba 34 56 aa a4
da 34 fa 34 56 ea a4 92 34 b2 34 56 a2 a4 d2 34 f2 34 56 e2 a4 90 34 b0 34 56 a0 a4 d0 34 f0 34
56 e0 a4 d3 34 f3 34 56 e3 a4 9c 34 bc 34 56 ac a4 dc 34 fc 34 56 ec a4 de 34 fe 34 56 ee a4 9e
34 be 34 56 ae a4 93 34 b3 34 56 a3 a4 10 93 34 10 b3 34 56 10 a3 a4 10 9c 34 10 bc 34 56 10 ac
a4 10 9e 34 10 be 34 56 10 ae a4 10 de 34 10 fe 34 56 10 ee a4 11 93 34 11 b3 34 56 11 a3 a4 11
9c 34 11 bc 34 56 11 ac a4 08 34 78 34 56 68 a4 07 34 77 34 56 67 a4 0f 34 7f 34 56 6f a4 03 34
73 34 56 63 a4 0a 34 7a 34 56 6a a4 0c 34 7c 34 56 6c a4 0e 34 7e 34 56 6e a4 9d 34 bd 34 56 ad
a4 08 34 78 34 56 68 a4 04 34 74 34 56 64 a4 00 34 70 34 56 60 a4 09 34 79 34 56 69 a4 06 34 76
34 56 66 a4 97 34 b7 34 56 a7 a4 d7 34 f7 34 56 e7 a4 dd 34 fd 34 56 ed a4 10 df 34 10 ff 34 56
10 ef a4 df 34 ff 34 56 ef a4 9f 34 bf 34 56 af a4 10 9f 34 10 bf 34 56 10 af a4 0d 34 7d 34 56
6d a4 20 fe 16 ff fd 21 fe 10 21 ff fc 8d fe 17 ff fd 22 fe 10 22 ff fc 23 fe 10 23 ff fc 24 fe
10 24 ff fc 24 fe 10 24 ff fc 25 fe 10 25 ff fc 25 fe 10 25 ff fc 26 fe 10 26 ff fc 27 fe 10 27
ff fc 28 fe 10 28 ff fc 29 fe 10 29 ff fc 2a fe 10 2a ff fc 2b fe 10 2b ff fc 2c fe 10 2c ff fc
2d fe 10 2d ff fc 2e fe 10 2e ff fc 2f fe 10 2f ff fc 30 01 31 21 33 41 32 61 1c 01 1a 01 3c 01
34 01 34 02 34 04 34 06 34 08 34 10 34 20 34 80 34 40 34 16 34 b6 35 01 35 02 35 04 35 06 35 08
35 10 35 20 35 80 35 40 35 16 35 b6 36 01 36 02 36 04 36 06 36 08 36 10 36 20 36 80 36 40 36 16
36 b6 37 01 37 02 37 04 37 06 37 08 37 10 37 20 37 80 37 40 37 16 37 b6 1f 01 1f 12 1f 23 1f 34
1f 45 1f 58 1f 89 1f 9a 1f ab 1f b0 1e 89 1e 12 a6 84 a6 81 a6 83 a6 86 a6 85 a6 8b a6 89 ff 7f
a6 88 80 a6 88 ef a6 10 a6 1f a6 01 a6 0f a6 88 10 a6 88 7f a6 89 00 80 a6 80 a6 82 a6 94 a6 91
a6 93 a6 96 a6 95 a6 9b a6 99 ff 7f a6 98 80 a6 98 ef a6 98 f0 a6 98 ff a6 98 01 a6 98 0f a6 98
10 a6 98 7f a6 99 00 80 a6 a4 a6 a1 a6 a3 a6 a6 a6 a5 a6 ab a6 a9 ff 7f a6 a8 80 a6 a8 ef a6 30
a6 3f a6 21 a6 2f a6 a8 10 a6 a8 7f a6 a9 00 80 a6 a0 a6 a2 a6 b4 a6 b1 a6 b3 a6 b6 a6 b5 a6 bb
a6 b9 ff 7f a6 b8 80 a6 b8 ef a6 b8 f0 a6 b8 ff a6 b8 01 a6 b8 0f a6 b8 10 a6 b8 7f a6 b9 00 80
a6 c4 a6 c1 a6 c3 a6 c6 a6 c5 a6 cb a6 c9 ff 7f a6 c8 80 a6 c8 ef a6 50 a6 5f a6 41 a6 4f a6 c8
10 a6 c8 7f a6 c9 00 80 a6 c0 a6 c2 a6 d4 a6 d1 a6 d3 a6 d6 a6 d5 a6 db a6 d9 ff 7f a6 d8 80 a6
d8 ef a6 d8 f0 a6 d8 ff a6 d8 01 a6 d8 0f a6 d8 10 a6 d8 7f a6 d9 00 80 a6 e4 a6 e1 a6 e3 a6 e6
a6 e5 a6 eb a6 e9 ff 7f a6 e8 80 a6 e8 ef a6 70 a6 7f a6 61 a6 6f a6 e8 10 a6 e8 7f a6 e9 00 80
a6 e0 a6 e2 a6 f4 a6 f1 a6 f3 a6 f6 a6 f5 a6 fb a6 f9 ff 7f a6 f8 80 a6 f8 ef a6 f8 f0 a6 f8 ff
a6 f8 01 a6 f8 0f a6 f8 10 a6 f8 7f a6 f9 00 80 10 ae 8c fc 10 ae 8d 03 e3 10 ae 8c 01 10 ae 8d
00 c8 10 ae 9c fc 10 ae 9d 03 e3 10 ae 9c 01 10 ae 9d 00 c8 10 ae 9f 12 34
;;; text out.lst
0000 3A               00001 [3]      abx
0001 48               00002 [2]      asla
0002 58               00003 [2]      aslb
0003 47               00004 [2]      asra
0004 57               00005 [2]      asrb
0005 4F               00006 [2]      clra
0006 5F               00007 [2]      clrb
0007 43               00008 [2]      coma
0008 53               00009 [2]      comb
0009 19               00010 [2]      daa
000A 4A               00011 [2]      deca
000B 5A               00012 [2]      decb
000C 4C               00013 [2]      inca
000D 5C               00014 [2]      incb
000E 48               00015 [2]      lsla
000F 58               00016 [2]      lslb
0010 44               00017 [2]      lsra
0011 54               00018 [2]      lsrb
0012 3D               00019 [11]     mul
0013 40               00020 [2]      nega
0014 50               00021 [2]      negb
0015 12               00022 [2]      nop
0016 49               00023 [2]      rola
0017 59               00024 [2]      rolb
0018 46               00025 [2]      rora
0019 56               00026 [2]      rorb
001A 3B               00027 [6+?]    rti
001B 39               00028 [5]      rts
001C 1D               00029 [2]      sex
001D 3F               00030 [19]     swi
001E 103F             00031 [20]     swi2
0020 113F             00032 [20]     swi3
0022 13               00033 [2+?]    sync
0023 4D               00034 [2]      tsta
0024 5D               00035 [2]      tstb
0025 8912             00036 [2]      adca #$12
0027 C912             00037 [2]      adcb #$12
0029 8B12             00038 [2]      adda #$12
002B CB12             00039 [2]      addb #$12
002D 8412             00040 [2]      anda #$12
002F C412             00041 [2]      andb #$12
0031 8512             00042 [2]      bita #$12
0033 C512             00043 [2]      bitb #$12
0035 8112             00044 [2]      cmpa #$12
0037 C112             00045 [2]      cmpb #$12
0039 8812             00046 [2]      eora #$12
003B C812             00047 [2]      eorb #$12
003D 8612             00048 [2]      lda #$12
003F C612             00049 [2]      ldb #$12
0041 8A12             00050 [2]      ora #$12
0043 CA12             00051 [2]      orb #$12
0045 8212             00052 [2]      sbca #$12
0047 C212             00053 [2]      sbcb #$12
0049 8012             00054 [2]      suba #$12
004B C012             00055 [2]      subb #$12
004D C30012           00056 [4]      addd #$12
0050 8C0012           00057 [4]      cmpx #$12
0053 CC0012           00058 [3]      ldd #$12
0056 CE0012           00059 [3]      ldu #$12
0059 8E0012           00060 [3]      ldx #$12
005C 830012           00061 [4]      subd #$12
005F 10830012         00062 [5]      cmpd #$12
0063 108C0012         00063 [5]      cmpy #$12
0067 108E0012         00064 [4]      ldy #$12
006B 10CE0012         00065 [4]      lds #$12
006F 11830012         00066 [5]      cmpu #$12
0073 118C0012         00067 [5]      cmps #$12
0077 9934             00068 [4]      adca $34
0079 B93456           00069 [5]      adca $3456
007C A9A4             00070 [4+0]    adca ,y
007E D934             00071 [4]      adcb $34
0080 F93456           00072 [5]      adcb $3456
0083 E9A4             00073 [4+0]    adcb ,y
0085 9B34             00074 [4]      adda $34
0087 BB3456           00075 [5]      adda $3456
008A ABA4             00076 [4+0]    adda ,y
008C DB34             00077 [4]      addb $34
008E FB3456           00078 [5]      addb $3456
0091 EBA4             00079 [4+0]    addb ,y
0093 9434             00080 [4]      anda $34
0095 B43456           00081 [5]      anda $3456
0098 A4A4             00082 [4+0]    anda ,y
009A D434             00083 [4]      andb $34
009C F43456           00084 [5]      andb $3456
009F E4A4             00085 [4+0]    andb ,y
00A1 9534             00086 [4]      bita $34
00A3 B53456           00087 [5]      bita $3456
00A6 A5A4             00088 [4+0]    bita ,y
00A8 D534             00089 [4]      bitb $34
00AA F53456           00090 [5]      bitb $3456
00AD E5A4             00091 [4+0]    bitb ,y
00AF 9134             00092 [4]      cmpa $34
00B1 B13456           00093 [5]      cmpa $3456
00B4 A1A4             00094 [4+0]    cmpa ,y
00B6 D134             00095 [4]      cmpb $34
00B8 F13456           00096 [5]      cmpb $3456
00BB E1A4             00097 [4+0]    cmpb ,y
00BD 9834             00098 [4]      eora $34
00BF B83456           00099 [5]      eora $3456
00C2 A8A4             00100 [4+0]    eora ,y
00C4 D834             00101 [4]      eorb $34
00C6 F83456           00102 [5]      eorb $3456
00C9 E8A4             00103 [4+0]    eorb ,y
00CB 9634             00104 [4]      lda $34
00CD B63456           00105 [5]      lda $3456
00D0 A6A4             00106 [4+0]    lda ,y
00D2 D634             00107 [4]      ldb $34
00D4 F63456           00108 [5]      ldb $3456
00D7 E6A4             00109 [4+0]    ldb ,y
00D9 9A34             00110 [4]      ora $34
00DB BA3456           00111 [5]      ora $3456
00DE AAA4             00112 [4+0]    ora ,y
00E0 DA34             00113 [4]      orb $34
00E2 FA3456           00114 [5]      orb $3456
00E5 EAA4             00115 [4+0]    orb ,y
00E7 9234             00116 [4]      sbca $34
00E9 B23456           00117 [5]      sbca $3456
00EC A2A4             00118 [4+0]    sbca ,y
00EE D234             00119 [4]      sbcb $34
00F0 F23456           00120 [5]      sbcb $3456
00F3 E2A4             00121 [4+0]    sbcb ,y
00F5 9034             00122 [4]      suba $34
00F7 B03456           00123 [5]      suba $3456
00FA A0A4             00124 [4+0]    suba ,y
00FC D034             00125 [4]      subb $34
00FE F03456           00126 [5]      subb $3456
0101 E0A4             00127 [4+0]    subb ,y
0103 D334             00128 [6]      addd $34
0105 F33456           00129 [7]      addd $3456
0108 E3A4             00130 [6+0]    addd ,y
010A 9C34             00131 [6]      cmpx $34
010C BC3456           00132 [7]      cmpx $3456
010F ACA4             00133 [6+0]    cmpx ,y
0111 DC34             00134 [5]      ldd $34
0113 FC3456           00135 [6]      ldd $3456
0116 ECA4             00136 [5+0]    ldd ,y
0118 DE34             00137 [5]      ldu $34
011A FE3456           00138 [6]      ldu $3456
011D EEA4             00139 [5+0]    ldu ,y
011F 9E34             00140 [5]      ldx $34
0121 BE3456           00141 [6]      ldx $3456
0124 AEA4             00142 [5+0]    ldx ,y
0126 9334             00143 [6]      subd $34
0128 B33456           00144 [7]      subd $3456
012B A3A4             00145 [6+0]    subd ,y
012D 109334           00146 [7]      cmpd $34
0130 10B33456         00147 [8]      cmpd $3456
0134 10A3A4           00148 [7+0]    cmpd ,y
0137 109C34           00149 [7]      cmpy $34
013A 10BC3456         00150 [8]      cmpy $3456
013E 10ACA4           00151 [7+0]    cmpy ,y
0141 109E34           00152 [6]      ldy $34
0144 10BE3456         00153 [7]      ldy $3456
0148 10AEA4           00154 [6+0]    ldy ,y
014B 10DE34           00155 [6]      lds $34
014E 10FE3456         00156 [7]      lds $3456
0152 10EEA4           00157 [6+0]    lds ,y
0155 119334           00158 [7]      cmpu $34
0158 11B33456         00159 [8]      cmpu $3456
015C 11A3A4           00160 [7+0]    cmpu ,y
015F 119C34           00161 [7]      cmps $34
0162 11BC3456         00162 [8]      cmps $3456
0166 11ACA4           00163 [7+0]    cmps ,y
0169 0834             00164 [6]      asl $34
016B 783456           00165 [7]      asl $3456
016E 68A4             00166 [6+0]    asl ,y
0170 0734             00167 [6]      asr $34
0172 773456           00168 [7]      asr $3456
0175 67A4             00169 [6+0]    asr ,y
0177 0F34             00170 [6]      clr $34
0179 7F3456           00171 [7]      clr $3456
017C 6FA4             00172 [6+0]    clr ,y
017E 0334             00173 [6]      com $34
0180 733456           00174 [7]      com $3456
0183 63A4             00175 [6+0]    com ,y
0185 0A34             00176 [6]      dec $34
0187 7A3456           00177 [7]      dec $3456
018A 6AA4             00178 [6+0]    dec ,y
018C 0C34             00179 [6]      inc $34
018E 7C3456           00180 [7]      inc $3456
0191 6CA4             00181 [6+0]    inc ,y
0193 0E34             00182 [3]      jmp $34
0195 7E3456           00183 [4]      jmp $3456
0198 6EA4             00184 [3+0]    jmp ,y
019A 9D34             00185 [7]      jsr $34
019C BD3456           00186 [8]      jsr $3456
019F ADA4             00187 [7+0]    jsr ,y
01A1 0834             00188 [6]      lsl $34
01A3 783456           00189 [7]      lsl $3456
01A6 68A4             00190 [6+0]    lsl ,y
01A8 0434             00191 [6]      lsr $34
01AA 743456           00192 [7]      lsr $3456
01AD 64A4             00193 [6+0]    lsr ,y
01AF 0034             00194 [6]      neg $34
01B1 703456           00195 [7]      neg $3456
01B4 60A4             00196 [6+0]    neg ,y
01B6 0934             00197 [6]      rol $34
01B8 793456           00198 [7]      rol $3456
01BB 69A4             00199 [6+0]    rol ,y
01BD 0634             00200 [6]      ror $34
01BF 763456           00201 [7]      ror $3456
01C2 66A4             00202 [6+0]    ror ,y
01C4 9734             00203 [4]      sta $34
01C6 B73456           00204 [5]      sta $3456
01C9 A7A4             00205 [4+0]    sta ,y
01CB D734             00206 [4]      stb $34
01CD F73456           00207 [5]      stb $3456
01D0 E7A4             00208 [4+0]    stb ,y
01D2 DD34             00209 [5]      std $34
01D4 FD3456           00210 [6]      std $3456
01D7 EDA4             00211 [5+0]    std ,y
01D9 10DF34           00212 [6]      sts $34
01DC 10FF3456         00213 [7]      sts $3456
01E0 10EFA4           00214 [6+0]    sts ,y
01E3 DF34             00215 [5]      stu $34
01E5 FF3456           00216 [6]      stu $3456
01E8 EFA4             00217 [5+0]    stu ,y
01EA 9F34             00218 [5]      stx $34
01EC BF3456           00219 [6]      stx $3456
01EF AFA4             00220 [5+0]    stx ,y
01F1 109F34           00221 [6]      sty $34
01F4 10BF3456         00222 [7]      sty $3456
01F8 10AFA4           00223 [6+0]    sty ,y
01FB 0D34             00224 [6]      tst $34
01FD 7D3456           00225 [7]      tst $3456
0200 6DA4             00226 [6+0]    tst ,y
0202 20FE             00227 [3]      bra *
0204 16FFFD           00228 [5]      lbra *
0207 21FE             00229 [3]      brn *
0209 1021FFFC         00230 [5]      lbrn *
020D 8DFE             00231 [7]      bsr *
020F 17FFFD           00232 [9]      lbsr *
0212 22FE             00233 [3]      bhi *
0214 1022FFFC         00234 [5+?]    lbhi *
0218 23FE             00235 [3]      bls *
021A 1023FFFC         00236 [5+?]    lbls *
021E 24FE             00237 [3]      bcc *
0220 1024FFFC         00238 [5+?]    lbcc *
0224 24FE             00239 [3]      bhs *
0226 1024FFFC         00240 [5+?]    lbhs *
022A 25FE             00241 [3]      bcs *
022C 1025FFFC         00242 [5+?]    lbcs *
0230 25FE             00243 [3]      blo *
0232 1025FFFC         00244 [5+?]    lblo *
0236 26FE             00245 [3]      bne *
0238 1026FFFC         00246 [5+?]    lbne *
023C 27FE             00247 [3]      beq *
023E 1027FFFC         00248 [5+?]    lbeq *
0242 28FE             00249 [3]      bvc *
0244 1028FFFC         00250 [5+?]    lbvc *
0248 29FE             00251 [3]      bvs *
024A 1029FFFC         00252 [5+?]    lbvs *
024E 2AFE             00253 [3]      bpl *
0250 102AFFFC         00254 [5+?]    lbpl *
0254 2BFE             00255 [3]      bmi *
0256 102BFFFC         00256 [5+?]    lbmi *
025A 2CFE             00257 [3]      bge *
025C 102CFFFC         00258 [5+?]    lbge *
0260 2DFE             00259 [3]      blt *
0262 102DFFFC         00260 [5+?]    lblt *
0266 2EFE             00261 [3]      bgt *
0268 102EFFFC         00262 [5+?]    lbgt *
026C 2FFE             00263 [3]      ble *
026E 102FFFFC         00264 [5+?]    lble *
0272 3001             00265 [4+1]    leax 1,x
0274 3121             00266 [4+1]    leay 1,y
0276 3341             00267 [4+1]    leau 1,u
0278 3261             00268 [4+1]    leas 1,s
027A 1C01             00269 [3]      andcc #1
027C 1A01             00270 [3]      orcc #1
027E 3C01             00271 [22+?]   cwai #1
0280 3401             00272 [5+1]    pshs cc
0282 3402             00273 [5+1]    pshs a
0284 3404             00274 [5+1]    pshs b
0286 3406             00275 [5+2]    pshs d
0288 3408             00276 [5+1]    pshs dp
028A 3410             00277 [5+2]    pshs x
028C 3420             00278 [5+2]    pshs y
028E 3480             00279 [5+2]    pshs pc
0290 3440             00280 [5+2]    pshs u
0292 3416             00281 [5+0]    pshs #$16
0294 34B6             00282 [5+8]    pshs a,b,x,y,pc
0296 3501             00283 [5+1]    puls cc
0298 3502             00284 [5+1]    puls a
029A 3504             00285 [5+1]    puls b
029C 3506             00286 [5+2]    puls d
029E 3508             00287 [5+1]    puls dp
02A0 3510             00288 [5+2]    puls x
02A2 3520             00289 [5+2]    puls y
02A4 3580             00290 [5+2]    puls pc
02A6 3540             00291 [5+2]    puls u
02A8 3516             00292 [5+0]    puls #$16
02AA 35B6             00293 [5+8]    puls a,b,x,y,pc
02AC 3601             00294 [5+1]    pshu cc
02AE 3602             00295 [5+1]    pshu a
02B0 3604             00296 [5+1]    pshu b
02B2 3606             00297 [5+2]    pshu d
02B4 3608             00298 [5+1]    pshu dp
02B6 3610             00299 [5+2]    pshu x
02B8 3620             00300 [5+2]    pshu y
02BA 3680             00301 [5+2]    pshu pc
02BC 3640             00302 [5+2]    pshu s
02BE 3616             00303 [5+0]    pshu #$16
02C0 36B6             00304 [5+8]    pshu a,b,x,y,pc
02C2 3701             00305 [5+1]    pulu cc
02C4 3702             00306 [5+1]    pulu a
02C6 3704             00307 [5+1]    pulu b
02C8 3706             00308 [5+2]    pulu d
02CA 3708             00309 [5+1]    pulu dp
02CC 3710             00310 [5+2]    pulu x
02CE 3720             00311 [5+2]    pulu y
02D0 3780             00312 [5+2]    pulu pc
02D2 3740             00313 [5+2]    pulu s
02D4 3716             00314 [5+0]    pulu #$16
02D6 37B6             00315 [5+8]    pulu a,b,x,y,pc
02D8 1F01             00316 [6]      tfr d,x
02DA 1F12             00317 [6]      tfr x,y
02DC 1F23             00318 [6]      tfr y,u
02DE 1F34             00319 [6]      tfr u,s
02E0 1F45             00320 [6]      tfr s,pc
02E2 1F58             00321 [6]      tfr pc,a
02E4 1F89             00322 [6]      tfr a,b
02E6 1F9A             00323 [6]      tfr b,cc
02E8 1FAB             00324 [6]      tfr cc,dp
02EA 1FB0             00325 [6]      tfr dp,d
02EC 1E89             00326 [8]      exg a,b
02EE 1E12             00327 [8]      exg X,Y
02F0 A684             00328 [4+0]    lda ,x
02F2 A681             00329 [4+3]    lda ,x++
02F4 A683             00330 [4+3]    lda ,--x
02F6 A686             00331 [4+1]    lda a,x
02F8 A685             00332 [4+1]    lda b,x
02FA A68B             00333 [4+4]    lda d,x
02FC A689FF7F         00334 [4+4]    lda -129,x
0300 A68880           00335 [4+1]    lda -128,x
0303 A688EF           00336 [4+1]    lda -17,x
0306 A610             00337 [4+1]    lda -16,x
0308 A61F             00338 [4+1]    lda -1,x
030A A601             00339 [4+1]    lda 1,x
030C A60F             00340 [4+1]    lda 15,x
030E A68810           00341 [4+1]    lda 16,x
0311 A6887F           00342 [4+1]    lda 127,x
0314 A6890080         00343 [4+4]    lda 128,x
0318 A680             00344 [4+2]    lda ,x+
031A A682             00345 [4+2]    lda ,-x
031C A694             00346 [4+3]    lda [,x]
031E A691             00347 [4+6]    lda [,x++]
0320 A693             00348 [4+6]    lda [,--x]
0322 A696             00349 [4+4]    lda [a,x]
0324 A695             00350 [4+4]    lda [b,x]
0326 A69B             00351 [4+7]    lda [d,x]
0328 A699FF7F         00352 [4+7]    lda [-129,x]
032C A69880           00353 [4+4]    lda [-128,x]
032F A698EF           00354 [4+4]    lda [-17,x]
0332 A698F0           00355 [4+4]    lda [-16,x]
0335 A698FF           00356 [4+4]    lda [-1,x]
0338 A69801           00357 [4+4]    lda [1,x]
033B A6980F           00358 [4+4]    lda [15,x]
033E A69810           00359 [4+4]    lda [16,x]
0341 A6987F           00360 [4+4]    lda [127,x]
0344 A6990080         00361 [4+7]    lda [128,x]
0348 A6A4             00362 [4+0]    lda ,y
034A A6A1             00363 [4+3]    lda ,y++
034C A6A3             00364 [4+3]    lda ,--y
034E A6A6             00365 [4+1]    lda a,y
0350 A6A5             00366 [4+1]    lda b,y
0352 A6AB             00367 [4+4]    lda d,y
0354 A6A9FF7F         00368 [4+4]    lda -129,y
0358 A6A880           00369 [4+1]    lda -128,y
035B A6A8EF           00370 [4+1]    lda -17,y
035E A630             00371 [4+1]    lda -16,y
0360 A63F             00372 [4+1]    lda -1,y
0362 A621             00373 [4+1]    lda 1,y
0364 A62F             00374 [4+1]    lda 15,y
0366 A6A810           00375 [4+1]    lda 16,y
0369 A6A87F           00376 [4+1]    lda 127,y
036C A6A90080         00377 [4+4]    lda 128,y
0370 A6A0             00378 [4+2]    lda ,y+
0372 A6A2             00379 [4+2]    lda ,-y
0374 A6B4             00380 [4+3]    lda [,y]
0376 A6B1             00381 [4+6]    lda [,y++]
0378 A6B3             00382 [4+6]    lda [,--y]
037A A6B6             00383 [4+4]    lda [a,y]
037C A6B5             00384 [4+4]    lda [b,y]
037E A6BB             00385 [4+7]    lda [d,y]
0380 A6B9FF7F         00386 [4+7]    lda [-129,y]
0384 A6B880           00387 [4+4]    lda [-128,y]
0387 A6B8EF           00388 [4+4]    lda [-17,y]
038A A6B8F0           00389 [4+4]    lda [-16,y]
038D A6B8FF           00390 [4+4]    lda [-1,y]
0390 A6B801           00391 [4+4]    lda [1,y]
0393 A6B80F           00392 [4+4]    lda [15,y]
0396 A6B810           00393 [4+4]    lda [16,y]
0399 A6B87F           00394 [4+4]    lda [127,y]
039C A6B90080         00395 [4+7]    lda [128,y]
03A0 A6C4             00396 [4+0]    lda ,u
03A2 A6C1             00397 [4+3]    lda ,u++
03A4 A6C3             00398 [4+3]    lda ,--u
03A6 A6C6             00399 [4+1]    lda a,u
03A8 A6C5             00400 [4+1]    lda b,u
03AA A6CB             00401 [4+4]    lda d,u
03AC A6C9FF7F         00402 [4+4]    lda -129,u
03B0 A6C880           00403 [4+1]    lda -128,u
03B3 A6C8EF           00404 [4+1]    lda -17,u
03B6 A650             00405 [4+1]    lda -16,u
03B8 A65F             00406 [4+1]    lda -1,u
03BA A641             00407 [4+1]    lda 1,u
03BC A64F             00408 [4+1]    lda 15,u
03BE A6C810           00409 [4+1]    lda 16,u
03C1 A6C87F           00410 [4+1]    lda 127,u
03C4 A6C90080         00411 [4+4]    lda 128,u
03C8 A6C0             00412 [4+2]    lda ,u+
03CA A6C2             00413 [4+2]    lda ,-u
03CC A6D4             00414 [4+3]    lda [,u]
03CE A6D1             00415 [4+6]    lda [,u++]
03D0 A6D3             00416 [4+6]    lda [,--u]
03D2 A6D6             00417 [4+4]    lda [a,u]
03D4 A6D5             00418 [4+4]    lda [b,u]
03D6 A6DB             00419 [4+7]    lda [d,u]
03D8 A6D9FF7F         00420 [4+7]    lda [-129,u]
03DC A6D880           00421 [4+4]    lda [-128,u]
03DF A6D8EF           00422 [4+4]    lda [-17,u]
03E2 A6D8F0           00423 [4+4]    lda [-16,u]
03E5 A6D8FF           00424 [4+4]    lda [-1,u]
03E8 A6D801           00425 [4+4]    lda [1,u]
03EB A6D80F           00426 [4+4]    lda [15,u]
03EE A6D810           00427 [4+4]    lda [16,u]
03F1 A6D87F           00428 [4+4]    lda [127,u]
03F4 A6D90080         00429 [4+7]    lda [128,u]
03F8 A6E4             00430 [4+0]    lda ,s
03FA A6E1             00431 [4+3]    lda ,s++
03FC A6E3             00432 [4+3]    lda ,--s
03FE A6E6             00433 [4+1]    lda a,s
0400 A6E5             00434 [4+1]    lda b,s
0402 A6EB             00435 [4+4]    lda d,s
0404 A6E9FF7F         00436 [4+4]    lda -129,s
0408 A6E880           00437 [4+1]    lda -128,s
040B A6E8EF           00438 [4+1]    lda -17,s
040E A670             00439 [4+1]    lda -16,s
0410 A67F             00440 [4+1]    lda -1,s
0412 A661             00441 [4+1]    lda 1,s
0414 A66F             00442 [4+1]    lda 15,s
0416 A6E810           00443 [4+1]    lda 16,s
0419 A6E87F           00444 [4+1]    lda 127,s
041C A6E90080         00445 [4+4]    lda 128,s
0420 A6E0             00446 [4+2]    lda ,s+
0422 A6E2             00447 [4+2]    lda ,-s
0424 A6F4             00448 [4+3]    lda [,s]
0426 A6F1             00449 [4+6]    lda [,s++]
0428 A6F3             00450 [4+6]    lda [,--s]
042A A6F6             00451 [4+4]    lda [a,s]
042C A6F5             00452 [4+4]    lda [b,s]
042E A6FB             00453 [4+7]    lda [d,s]
0430 A6F9FF7F         00454 [4+7]    lda [-129,s]
0434 A6F880           00455 [4+4]    lda [-128,s]
0437 A6F8EF           00456 [4+4]    lda [-17,s]
043A A6F8F0           00457 [4+4]    lda [-16,s]
043D A6F8FF           00458 [4+4]    lda [-1,s]
0440 A6F801           00459 [4+4]    lda [1,s]
0443 A6F80F           00460 [4+4]    lda [15,s]
0446 A6F810           00461 [4+4]    lda [16,s]
0449 A6F87F           00462 [4+4]    lda [127,s]
044C A6F90080         00463 [4+7]    lda [128,s]
0450 10AE8CFC         00464 [6+1]    ldy *,pcr
0454 10AE8D03E3       00465 [6+5]    ldy *+1000,pcr
0459 10AE8C01         00466 [6+1]    ldy 1,pc
045D 10AE8D00C8       00467 [6+5]    ldy 200,pc
0462 10AE9CFC         00468 [6+4]    ldy [*,pcr]
0466 10AE9D03E3       00469 [6+8]    ldy [*+1000,pcr]
046B 10AE9C01         00470 [6+4]    ldy [1,pc]
046F 10AE9D00C8       00471 [6+8]    ldy [200,pc]
0474 10AE9F1234       00472 [6+5]    ldy [$1234]
