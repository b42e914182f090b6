 section bss
v rmb 2
 section main
go ldx #go
 rts
 section calls
 fdb go
 section init
first rts
 endsection
 end first
;;; flags: --format=lwmod
;;; bytes out.bin
8f cf 00 1a 00 19 00 02 00 19 01 00 00 6f 75 74 2e 62 69 6e 00 8e 00 00 39 39
