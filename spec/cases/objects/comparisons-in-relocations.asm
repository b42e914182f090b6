ext import
 section code
 fcb ext==$8000,ext<5,ext>=$8000
 fdb (ext+$9000)/256
;;; flags: --obj
;;; linked out.bin
code: size 5; code 0100010110
imports ext
