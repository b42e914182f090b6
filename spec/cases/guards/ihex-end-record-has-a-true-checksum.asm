 org $100
go nop
 end go
;;; run: lwasm-s -f ihex main.asm | tail -1 | tr -d '\r\n'
;;; text stdout
:00010001FE{{noeol}}
