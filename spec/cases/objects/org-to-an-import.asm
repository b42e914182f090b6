 pragma undefextern
 org elsewhere
field rmb 2
 section code
 ldd #field
;;; flags: --obj
;;; linked out.bin
code: size 3; code cc8000
imports elsewhere
