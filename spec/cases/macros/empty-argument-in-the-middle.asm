three   macro
        fcc "\1|\2|\3|\#"
        endm
        three a,,c
        three ,b
        three a,
        three
;;; bytes out.bin
61 7c 7c 63 7c 33 7c 62 7c 7c 32 61 7c 7c 7c 31 7c 7c 7c 30
