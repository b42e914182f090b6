 nop
;;; run: lwasm-s --no-output --disk=d.dsk,A.BIN --depfile=d main.asm
;;; text d
d.dsk: main.asm
