 rts
;;; run: lwobjdump-s main.asm
;;; status: 1
;;; stderr: `main.asm` is no object file
