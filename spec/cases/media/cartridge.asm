 org $c000
 nop
 org $c004
 rts
 zmb 2100
;;; run: lwasm-s --format=rom -o out.bin main.asm && head -c 5 out.bin | od -An -tx1 && tail -c 1 out.bin | od -An -tx1 && wc -c < out.bin && rm out.bin
;;; text stdout
 12 ff ff ff 39
 ff
4096
