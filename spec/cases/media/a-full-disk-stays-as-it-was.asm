 zmb 60000
;;; run: lwasm-s --disk=d.dsk,A.BIN main.asm && lwasm-s --disk=d.dsk,B.BIN main.asm && cp d.dsk was; lwasm-s --disk=d.dsk,C.BIN main.asm; s=$?; cmp d.dsk was; rm d.dsk was; exit $s
;;; status: 1
;;; stderr: full|room|free
