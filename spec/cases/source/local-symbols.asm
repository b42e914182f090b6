a@ nop
b? nop
c$ nop
* a comment keeps the scope
global fdb a@,b?,c$,d@
d@ nop
   
a@ fdb a@
1$ bra 1$
;;; bytes out.bin
12 12 12 00 00 00 01 00 02 00 0b 12 00 0c 20 fe
