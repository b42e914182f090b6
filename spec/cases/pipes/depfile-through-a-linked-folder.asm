;;; run: ln -s real/deep ln; lwasm-s -r -o out.bin --depfile=d ln/m.asm && for f in $(grep -o '[^ ]*up.inc' d); do cat $f; done | sort -u; rm d ln
;;; file real/deep/m.asm
 include ../up.inc
;;; file real/up.inc
 fcb 1
;;; file up.inc
 fcb 2
;;; text stdout
 fcb 1
;;; bytes out.bin
01
