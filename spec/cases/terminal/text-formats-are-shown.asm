 nop
;;; run: script -qec 'lwasm-s -f ihex main.asm' /dev/null | tr -d '\r'
;;; needs: script
;;; text stdout
:0100000012ED
:00000001FF{{noeol}}
