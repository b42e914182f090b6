is macro
 ifstr \*
 fcb 1
 else
 fcb 0
 endc
 endm
 is eq,abc,abc
 is eq,"abc",'ABC'
 is ieq,abc,ABC
 is ne,a,b
 is ine,a,A
 is peq,2,abc,abd
 is ipeq,2,ABc,abd
 is pne,3,abc,abd
 is ipne,1,a,A
 is seq,2,xbc,ybc
 is iseq,2,xBC,ybc
 is sne,1,ab,ac
 is isne,1,aB,ab
 is eq,"",""
;;; bytes out.bin
01 00 01 01 00 01 01 01 00 01 01 01 00 01
