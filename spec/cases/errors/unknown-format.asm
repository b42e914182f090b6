 nop
;;; run: lwasm-s --format=elf -o out.bin main.asm
;;; status: 1
;;; stderr: ^lwasm-s : ERROR : `elf` is not a format
;;; messages: 1
