 fcb 1
;;; run: mkdir -p real/deep; ln -s real/deep ln; ln -s ../out.bin real/deep/to; lwasm-s -r -o ln/to --map=ln/../m main.asm; rm ln real/deep/to
;;; bytes real/out.bin
01
;;; bytes real/m
