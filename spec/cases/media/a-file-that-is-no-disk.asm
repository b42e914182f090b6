 rts
;;; run: lwasm-s --disk=letter.txt,A.BIN main.asm; s=$?; grep -q '^Dear' letter.txt || echo lost; exit $s
;;; status: 1
;;; stderr: letter\.txt
;;; file letter.txt
Dear reader
