 zmb 100
;;; needs: unshare --pid --fork --mount-proc true
;;; run: for n in 1 2 3; do unshare --pid --fork --mount-proc lwasm-s --disk=d.dsk,FILE$n main.asm & done; wait; grep -ao 'FILE[0-9]' d.dsk | sort; rm d.dsk
;;; text stdout
FILE1
FILE2
FILE3
