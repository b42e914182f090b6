n set 0
more macro
 iflt n-65536
 fcb 7
n set n+1
 more
 endc
 endm
 more
;;; run: lwasm-s -r -o o main.asm && cksum < o && rm o
;;; text stdout
1603221637 65536
