 nop
;;; run: echo old > x.bin; mkfifo f; timeout -s INT -k 4 2 lwasm-s -r -o x.bin --list=f main.asm; echo $?; rm f; ls -A
;;; text stdout
124
main.asm
x.bin
;;; text x.bin
old
