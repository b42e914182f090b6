 nop
;;; run: echo old > a; chmod 750 a; ln a b; echo old > c; chmod 750 c; lwasm-s -r -o a main.asm && lwasm-s -r -o c main.asm && test -x c
;;; bytes a
12
;;; bytes b
12
;;; bytes c
12
