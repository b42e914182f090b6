 pragma modern
count set 0
depth set 0
open macro
count set count+1
depth set depth+1
at%[depth] set count
 bne past%[count]
 endm
close macro
past%[at%[depth]]
depth set depth-1
 endm
 open
 open
 inca
 close
 incb
 close
;;; bytes out.bin
26 04 26 01 4c 5c
