 fdb 2+3*4,(2+3)*4,7-2-1,8/2*2,7\2,-7/2,-7%2,6&3,6|3,6!3,6^3,^5,~5,-(-3),+4,1|2&0,6^3&1,1+2&6
 fdb 1&&2,0&&2,0||3,0||0,1==1,1<>1,1<2,2>1,1+2==3,1<2==1,1||0&&0,2*-3
 fdb 1<<4,$1234>>8,1+1<<2,-16>>2,!511,$1234&!255,$12::$34,1+1::2+2,6&2==2
 fqb $12345678,-1,65536*3,$7fffffff+1,100000/7
;;; stderr: ^main\.asm\(1\) : WARNING : this expression is 1, as in lwasm 4\.25, but was 0 in lwasm 4\.24 \[precedence\]
;;; stderr: ^main\.asm\(1\) : WARNING : this expression is 7, as in lwasm 4\.25, but was 1 in lwasm 4\.24 \[precedence\]
;;; stderr: ^main\.asm\(2\) : WARNING : this expression is 1, as in lwasm 4\.25, but was 0 in lwasm 4\.24 \[precedence\]
;;; stderr: ^main\.asm\(3\) : WARNING : this expression is 1, as in lwasm 4\.25, but was 0 in lwasm 4\.24 \[precedence\]
;;; messages: 4
;;; bytes out.bin
00 0e 00 14 00 04 00 08 00 03 ff fd ff ff 00 02 00 07 00 07 00 05 ff fa ff fa 00 03 00 04 00 01
00 07 00 02 00 01 00 00 00 01 00 00 00 01 00 00 00 01 00 01 00 01 00 01 00 01 ff fa 00 10 00 12
00 05 ff fc fe 00 12 00 12 34 02 04 00 01 12 34 56 78 ff ff ff ff 00 03 00 00 80 00 00 00 00 00
37 cd
