 include generated.inc
 include a.inc
;;; file a.inc
 nop
;;; run: lwasm-s --dependnoerr main.asm
;;; text stdout
./a.inc
generated.inc
main.asm
