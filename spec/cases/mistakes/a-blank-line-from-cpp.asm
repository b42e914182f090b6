# 1 "game.S"
l@ nop

 bra l@
;;; status: 1
;;; stderr: cpp adds one.*`proc`
