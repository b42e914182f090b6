;;; run: awk 'BEGIN { print " fdb s0"; for (i = 0; i < 100000; i++) print "s" i " equ (s" i + 1 "+1)&$ffff"; print "s100000 equ 0" }' > big.asm && lwasm-s -r big.asm && rm big.asm
;;; bytes stdout
86 a0
