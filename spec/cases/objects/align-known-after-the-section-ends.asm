* lwasm 4.25 gives no padding here.
 section code
 nop
 align step
 rts
 endsection
step equ 4
;;; flags: --obj
;;; bytes out.bin
4c 57 4f 42 4a 31 36 00 63 6f 64 65 00 00 02 63
6f 64 65 00 00 00 00 00 00 00 05 12 00 00 00 39
00
