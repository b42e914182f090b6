 include wait.inc
l@ wait
two rept 2
l@ bra l@
 endr
 wait
 fdb l@,two
;;; run: lwasm-s --flatten main.asm > flat.txt && ! grep -Eqi '^\S*\s+(macro|rept|include)\b' flat.txt && lwasm-s -r -o out.bin flat.txt && rm flat.txt
;;; file wait.inc
wait macro
l@ decb
 bne l@
 endm
;;; bytes out.bin
5a 26 fd 20 fe 20 fe 5a 26 fd 00 00 00 03
