# 1 "elsewhere/game.S"
 include part.inc
;;; file part.inc
 nop
;;; bytes out.bin
12
