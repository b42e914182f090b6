n set n+1
 fcb n
n set 3
 if 1
 endc
n set 7
;;; run: lwasm-s --flatten main.asm | lwasm-s -r -o out.bin && lwasm-s -r main.asm | cmp - out.bin
;;; bytes out.bin
04
