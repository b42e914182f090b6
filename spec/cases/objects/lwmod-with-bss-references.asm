 section bss
 rmb 1
v rmb 2
 section main
go ldx #go+1
 ldd v
 section calls
 fdb go
 section init
 nop
first stx v
 endsection
 end first
;;; flags: --format=lwmod
;;; bytes out.bin
8f cf 00 23 00 1b 00 03 00 20 01 00 15 6f 75 74 2e 62 69 6e 00 8e 00 16 fc 00 01 00 21 00 19 12
bf 00 01
