 fcb 300
 lda #1 + 2
rts
;;; run: lwasm-s -r --warn=all -o out.bin main.asm
;;; stderr: ^main\.asm\(1\) : WARNING
;;; stderr: ^main\.asm\(2\) : WARNING
;;; stderr: ^main\.asm\(3\) : WARNING
;;; stderr: ^main\.asm\(1\) : WARNING : 300 does not fit in 8 bits, and is cut to 44 \[truncated\]
;;; stderr: ^main\.asm\(2\) : WARNING : the operand ends at this blank, so the rest is taken for a comment \[operand-space\]
;;; stderr: ^main\.asm\(3\) : WARNING : `rts` stands in the first column, so it is a label, and nothing refers to it \[label-mnemonic\]
;;; messages: 3
;;; bytes out.bin
2c 86 01
