 org $0100
count fcb 0
 org $C000
 inc count
 rts
;;; run: lwasm-s --format=rom -o /dev/null main.asm && lwasm-s --format=rom -o /dev/null entered.asm && lwasm-s --format=rom -o /dev/null vectors.asm
;;; stderr: ^main.asm\(1\) : WARNING : .*\$0100.*65,536 bytes, not 2,048 \[stray-bytes\]
;;; messages: 1
;;; file entered.asm
 org $8000
reset jmp far
 org $F000
far rts
 org $FFFE
 fdb reset
;;; file vectors.asm
 org $8000
 rts
 org $FFF8
 fdb 1,2,3
