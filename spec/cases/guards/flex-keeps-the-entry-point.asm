 org $100
go nop
 end go
;;; run: lwasm-s -F main.asm
;;; bytes stdout
02 01 00 01 12 16 01 00
