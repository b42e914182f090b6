 fcb e
e equ v+w
g function v
 fcb e,v,g()
v set 1
 if 1
 endc
v set 2
 fcb e,g()
w set 16
 if 1
 endc
w set 32
 fcb e
;;; run: lwasm-s --flatten main.asm | lwasm-s -r -o out.bin && lwasm-s -r main.asm | cmp - out.bin
;;; bytes out.bin
11 11 01 01 12 02 22
