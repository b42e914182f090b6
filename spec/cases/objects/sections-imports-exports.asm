putc import
 import getc
main export
 export table
 section code
main ldx #table
 lda <flag
 lbsr putc
 jsr getc+2
 leay table+4,pcr
 ldb #flag
l@ bra l@
 endsection
 section data
table fdb main,table,end-table,putc-getc
end
 endsect
 section bss
flag rmb 1
 rmb 20
 section code
 jmp main
;;; flags: --obj
;;; linked out.bin
bss,bss: size 21; symbols flag=0
code: size 22; code 8e300096001760f8bd8002318d0ff5c60020fe7e2000; symbols l@#1=17 main=0; exports main=0
data: size 8; code 2000300000080100; symbols end=8 table=0; exports table=0
imports getc putc
