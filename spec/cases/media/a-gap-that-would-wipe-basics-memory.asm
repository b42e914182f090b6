 org $0176
 jmp start
 org $3F00
start rts
;;; run: lwasm-s -fcas -o /dev/null main.asm && lwasm-s -fdragon -o /dev/null io.asm && lwasm-s -fcas -o /dev/null screen.asm && lwasm-s -b -o /dev/null main.asm
;;; stderr: ^main.asm\(1\) : WARNING : .*\$0179 to \$3EFF.*BASIC.*\[gap-filled\]
;;; stderr: ^io.asm\(3\) : WARNING : .*\$3F01 to \$FFD8.*hardware
;;; messages: 2
;;; file io.asm
 org $3F00
 rts
 org $FFD9
 fcb 0
;;; file screen.asm
 org $0400
 fcc "HI"
 org $3F00
 rts
