 nop
;;; run: ln -s real.bin out.bin && lwasm-s -r -o out.bin main.asm && test -L out.bin
;;; bytes real.bin
12
