 rts
;;; run: printf '99999999\nelsewhere\nx' > .d.dsk.lock; touch -t 209901010000 .d.dsk.lock; lwasm-s --disk=d.dsk,A main.asm & sleep 0.7; ls; touch -t 200101010000 .d.dsk.lock; wait; rm d.dsk
;;; text stdout
main.asm
