 pragma shadow
if macro
 b\1 *
 endm
 if ne
;;; bytes out.bin
26 fe
