 org $1ff8
go fill $55,40
 org $3000
 rts
 end go
;;; run: lwasm-s -f srec main.asm | srec_info - | tail -n 3 && lwasm-s -f ihex main.asm | srec_info - -intel | tail -n 3
;;; needs: srec_info
;;; text stdout
Execution Start Address: 00001FF8
Data:   1FF8 - 201F
        3000 - 3000
Execution Start Address: 00001FF8
Data:   1FF8 - 201F
        3000 - 3000
