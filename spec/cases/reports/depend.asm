 include a.inc
 includebin data.bin
;;; file inc/a.inc
 include b.inc
;;; file inc/b.inc
 nop
;;; file data.bin
x
;;; run: lwasm-s --depend -Iinc main.asm
;;; text stdout
./data.bin
inc/b.inc
inc/a.inc
main.asm
