a@ nop
 bra a@
;;; run: (printf 'a@ nop\r'; sleep 0.5; printf '\n bra a@\r\n') | lwasm-s -r
;;; bytes stdout
12 20 fd
