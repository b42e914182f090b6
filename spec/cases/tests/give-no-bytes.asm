 org $1000
n set 1
double aslb
 expect cc.c==0
a@ bra b@
! nop
 test "doubles"
n set 2

! ldb #2
b@ jsr double
inner expect cpu.b==4
 org $2000
 endtest
b@ bra a@
 bra <
 fcb n,defined(inner)
after fdb after
;;; bytes out.bin
58 20 01 12 20 fb 20 fb 01 00 10 0a
