 section code
entry lbsr helper
 ldd counter,u
 lda $10
 fcb value/256,value&255
 endsection
;;; flags: --format=obj --pragma=undefextern,export
;;; linked out.bin
code: size 12; code 1770fdecc98000b600108200; symbols entry=0; exports entry=0
imports counter helper value
