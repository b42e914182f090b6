;;; run: lwasm-s --as-lwasm -C sub -r a.asm
;;; file sub/a.asm
 include b.inc
;;; file sub/b.inc
 fcb 3
;;; bytes sub/a.out
03
