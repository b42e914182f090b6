 org v
a fcb a
v set 1
 if 1
 endc
v set 2
 fcb a
;;; run: lwasm-s --flatten main.asm | lwasm-s -r -o out.bin
;;; bytes out.bin
01 02
