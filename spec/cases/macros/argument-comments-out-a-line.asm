maybe   macro
\1      nop
        rts  ; \1 in a comment
        endm
        maybe *
        maybe ;
        maybe
;;; bytes out.bin
39 39 12 39
