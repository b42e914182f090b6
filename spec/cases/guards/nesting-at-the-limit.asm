;;; run: awk 'BEGIN { printf " fcb "; for (i = 0; i < 1000; i++) printf "("; printf "7"; for (i = 0; i < 1000; i++) printf ")"; print "" }' > big.asm && lwasm-s -r big.asm && rm big.asm
;;; bytes stdout
07
