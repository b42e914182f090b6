 fcb N,2
 zmb M
;;; run: run() { lwasm-s -r -DN=$1 -DM=$2 -o out.bin main.asm; }; run 1 70000; touch -d 2001-01-01 out.bin main.asm; run 1 70000; test out.bin -nt main.asm && run 1 70001 && wc -c < out.bin && run 1 1
;;; text stdout
70003
;;; bytes out.bin
01 02 00
