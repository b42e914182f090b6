 pragma emuext
 break
 log
;;; bytes out.bin
11 3e 10 3e
