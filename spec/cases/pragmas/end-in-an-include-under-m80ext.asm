 pragma m80ext
 include part.inc
 fcb 3
 end
;;; file part.inc
 fcb 1
 end
 fcb 2
;;; bytes out.bin
01 02 03
