 fill 1,100000
;;; run: ulimit -f 16; trap '' XFSZ; lwasm-s -r -o out.bin main.asm
;;; status: 1
;;; stderr: cannot write `out.bin`
