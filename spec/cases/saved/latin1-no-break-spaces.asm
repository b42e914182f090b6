m{{a0}}macro
{{a0}}fcb{{a0}}\1,2
{{a0}}endm
{{a0}}m{{a0}}1{{a0}}comment
;;; bytes out.bin
01 02
