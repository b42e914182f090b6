 nop
;;; run: lwrun-s main.asm
;;; status: 1
;;; stderr: `main.asm` is not a program file\n.*lwasm-s --run
