 fcc "caf{{e9}} {{80ff85a0}} é" {{a9}} in a comment
 lda #'{{c1}}
 fcs /{{e9}}a/
;;; bytes out.bin
63 61 66 e9 20 80 ff 85 a0 20 c3 a9 86 c1 e9 e1
