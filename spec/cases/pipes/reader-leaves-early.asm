 fill 65,3000000
;;; run: (lwasm-s -r main.asm || true) | head -c 1
;;; bytes stdout
41
