 pragma namedargs
copy2 macro from,to,count=2
 fdb \from,\to,\count,\1
 endm
 copy2 1,2
 copy2 to=4,from=3,count=9
;;; bytes out.bin
00 01 00 02 00 02 00 01 00 03 00 04 00 09 00 03
