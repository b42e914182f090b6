 fill 1,5000000
 fdb later
 includebin main.asm,0,5
later equ $4142
;;; run: lwasm-s -r main.asm | tail -c 8
;;; bytes stdout
01 41 42 20 66 69 6c 6c
