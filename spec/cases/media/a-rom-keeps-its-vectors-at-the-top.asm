 org $E100
reset bra reset
 org $FFFE
 fdb reset
;;; run: lwasm-s --format=rom -o r main.asm && wc -c < r | tr -d ' ' && { head -c 258 r | tail -c 3; tail -c 2 r; } > ends && rm r
;;; text stdout
8192
;;; bytes ends
ff 20 fe e1 00
