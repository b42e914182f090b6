 section _constants
one rmb 1
two rmb 2
 export two
 endsection
 section code
runtime extdep
 lda #two
 endsection
 section vars,bss
v rmb 2
 endsection
;;; flags: --obj
;;; linked out.bin
_constants,constant: size 0; symbols one=0 two=1; exports two=1
code: size 2; code 8601; symbols runtime=0
vars,bss: size 2; symbols v=0
