 fcb N
;;; run: echo 999999999 > .d.dsk.lock; for n in 1 2 3 4 5; do lwasm-s -DN=$n --disk=d.dsk,F$n main.asm & done; wait; grep -ao 'F. *BIN' d.dsk | sort | cut -c1-2 | xargs; rm d.dsk
;;; text stdout
F1 F2 F3 F4 F5
