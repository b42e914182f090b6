 fcb sin(1,12,101),sin(7,12,101),cos(-2,12,101),sin(later,4,9),hi(~1)
later equ 5
;;; bytes out.bin
33 cd 33 09 ff
