t struct
x@ rmb 1

y$ rmb 2
 ends
x@ nop
 fcb t.x@,t.y$,x@

u@ struct
a rmb 1
in@ t
 ends
p u@
r@ u@
p.l@ fcb p.in@.y$,r@.in@.y$,sizeof{r@.in@},u@.in@.x@,p.l@

p.l@ nop
;;; run: lwasm-s --flatten main.asm | lwasm-s -r -o out.bin
;;; bytes out.bin
12 00 01 00 00 00 00 00 00 00 00 00 06 0a 03 01 0c 12
