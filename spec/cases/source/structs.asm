point struct
x rmb 1
y rmd 1
 endstruct
line struct
from point
to point
 rmb 2
tag rmq 1
 ends
 org $300
one line
two point
 fdb point.y,line.to,line.to.y,line.tag,sizeof{point},sizeof{line},sizeof{line.to}
 fdb one,one.to.y,sizeof{one},two.y
 lda line.to.y,x
;;; bytes out.bin
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 01 00 03 00 04 00 08 00 03 00 0c 00 03 03 00 03
04 00 0c 03 0d a6 04
