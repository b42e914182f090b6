 pragma modern
port macro name,address
put\name macro value
 lda #\value
 sta \address
 endm
 endm
 port snd,$ff20
 port vid,$ff22
 putvid 8
 putsnd 2
;;; bytes out.bin
86 08 b7 ff 22 86 02 b7 ff 20
