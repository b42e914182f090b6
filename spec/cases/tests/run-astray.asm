 org $1000
start bsr lost
 rts
lost jmp $5000
 end start
;;; run: lwasm-s --run main.asm
;;; status: 1
;;; stderr: ^main.asm\(4\) : ERROR : .*\$5000
;;; stderr: in lost, called from \$1000 \(start, main.asm:2\)
