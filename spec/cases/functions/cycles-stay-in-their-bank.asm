 pragma 6809
 org $4000
 mul
 mul
 mul
 org $4000
data fcb 1
 nop
data.end
 org $4000
only fcb 1,2
only.end
 org $4000
gap nop
 org $4002
 nop
gap.end
 org $4000
room rmb 2
 nop
room.end
 org $4000
 mul
 mul
 mul
 print cycles(data,data.end)," ",cycles(only,only.end)," ",cycles(gap,gap.end)," ",cycles(room,room.end)
;;; run: lwasm-s -o /dev/null main.asm
;;; stderr: ^2 0 4 2$
