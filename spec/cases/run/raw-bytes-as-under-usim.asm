 org $FFF0
 fcb 0
start ldd #$0D03
 sta $FF00
 sync
 zmb $FFFE-*
 fdb start
;;; run: lwasm-s -r main.asm | lwrun-s --load='$FFF0' --usim --binary --max-cycles=12 | od -An -tx1 | tr -d ' '; echo "${PIPESTATUS[1]}"
;;; text stdout
0d
3
