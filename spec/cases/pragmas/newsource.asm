 pragma newsource
n equ 1 + 2 * ( 3 + 1 ) ; comment
 fcb n , 2, 3
 lda n + 1 , x
 ldd [ n , y]
 pshs a, b
 tfr a , b
;;; bytes out.bin
09 02 03 a6 0a ec b8 09 34 06 1f 89
