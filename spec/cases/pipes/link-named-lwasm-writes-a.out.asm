 nop
;;; run: ln -s "$(command -v lwasm-s)" lwasm && ./lwasm -r main.asm
;;; bytes a.out
12
