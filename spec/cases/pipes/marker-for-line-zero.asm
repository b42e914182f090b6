# 0 "game.S"
 lad #1
;;; status: 1
;;; stderr: ^game\.S\(1\) : ERROR
