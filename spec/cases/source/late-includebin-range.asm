 includebin data.bin,from,2
 fdb *
from equ -3
;;; file data.bin
abcd
;;; bytes out.bin
63 64 00 02
