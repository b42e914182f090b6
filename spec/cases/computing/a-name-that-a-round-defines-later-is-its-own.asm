 pragma modern
mark macro name
\{name}_end nop
 endm
all macro first,...
\first nop
 ifgt \#-1
 all \...
 endc
 endm
a@
b@_end
c@
d@
e@
f@
g1@ nop
 irp name,f
 bra a@
 bra b@_end
 bra d@
 bra e@
 bra f@
 bra g1@
a@ nop
 mark b@
 all x@,y@,d@
 irp inner,e@
\inner nop
 endr
\name@ nop
g%[1]@ nop
 endr
 rept 1
 bra c@
 include tail.inc
 endr
;;; file tail.inc
c@ nop
;;; bytes out.bin
12 20 0a 20 09 20 0a 20 09 20 08 20 07 12 12 12 12 12 12 12 12 20 00 12
