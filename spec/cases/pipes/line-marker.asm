# 40 "game.S" 2
 nop
 lad #1
#line 7 "tables.m4"
 lad #2
;;; status: 1
;;; stderr: ^game\.S\(41\) : ERROR
;;; stderr: ^tables\.m4\(7\) : ERROR
;;; stderr: ^game\.S\(41\) : ERROR : `lad` is not an instruction, directive or macro
;;; stderr: ^tables\.m4\(7\) : ERROR : `lad` is not an instruction, directive or macro
;;; messages: 2
