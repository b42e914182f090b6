again deca
 beq done
 bsr again
done rts
 print stack(again)
;;; status: 1
;;; stderr: ^main.asm\(5\) : ERROR : .* the `bsr` at `again\+3` is recursive[^]*`again` is at main.asm:1
;;; messages: 1
