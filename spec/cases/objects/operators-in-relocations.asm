ext import
 section code
here fdb 3*ext-here,(ext+1)&$ff0,ext%7,^ext,ext::here,-ext
 lda #~ext
 lda <ext,x
 fill ext,2
;;; flags: --obj
;;; linked out.bin
code: size 19; code 7000000000017fff0000800086ffa688000000; symbols here=0
imports ext
