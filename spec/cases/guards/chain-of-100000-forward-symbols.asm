;;; run: awk 'BEGIN { print " fdb s0"; for (i = 0; i < 100000; i++) print "s" i " equ s" i + 1 "+1"; print "s100000 equ 0" }' > big.asm && lwasm-s -r -o out.bin big.asm && rm big.asm
;;; bytes out.bin
86 a0
