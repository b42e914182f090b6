 org $8000
 fill 1,$7ffe
 fdb *
 org $8000
 fill 2,$7ffe
 fdb *
 org $8000
 fill 3,$7ffe
 fdb *
;;; run: lwasm-s -r -o out.bin main.asm && cksum < out.bin && rm out.bin
;;; text stdout
2303176391 98304
