 bsr frame
 bsr jump
 bsr skip
 bsr show
 fcn "INLINE TEXT"
 bsr walk
 rts
frame pshs u
 leau ,s
 leas -4,s
 pshs d
 leas ,u
 puls u,pc
jump ldx ,y
 pshs x
 rts
skip tsta
 beq two
 ldb #1
 fcb $8C
two ldb #2
 rts
show puls x
more lda ,x+
 bne more
 jmp ,x
walk decb
 leau 2,u
 bne walk
 std ,--s
 addd ,s++
 rts
;;; flags: --raw --warn=flow
;;; bytes out.bin
8d 15 8d 1f 8d 22 8d 29 49 4e 4c 49 4e 45 20 54 45 58 54 00 8d 23 39 34 40 33 e4 32 7c 34 06 32
c4 35 c0 ae a4 34 10 39 4d 27 03 c6 01 8c c6 02 39 35 10 a6 80 26 fc 6e 84 5a 33 42 26 fb ed e3
e3 e1 39
