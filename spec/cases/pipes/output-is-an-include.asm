 include part.inc
;;; file part.inc
 nop
;;; run: ln -s part.inc link; lwasm-s -o link main.asm
;;; status: 1
;;; stderr: `link` is an input
