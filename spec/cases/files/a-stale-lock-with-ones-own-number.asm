 rts
;;; run: sh -c 'echo $$ > .d.dsk.lock; exec lwasm-s --disk=d.dsk,A main.asm' && rm d.dsk
