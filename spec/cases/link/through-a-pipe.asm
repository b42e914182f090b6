;;; run: lwasm-s --obj a.asm | lwlink-s --decb -o - - | cat > out.bin
;;; file a.asm
 section code
here jmp here
;;; bytes out.bin
00 00 03 20 00 7e 20 00 ff 00 00 20 00
