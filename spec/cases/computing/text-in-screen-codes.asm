 pragma modern
screen function c,if(c<$40,c+$40,c)
text macro s
 rept strlen(\s),i@
 fcb screen(strchar(\s,i@))
 endr
 endm
 text "HI, 1"
;;; bytes out.bin
48 49 6c 60 71
