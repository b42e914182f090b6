 std 0,x++
 lda <$FFE0,s
 fcb "TEXT"
clear macro
 clr \1
 endm
 clear zero the screen
 bne 1f
 irp v,1, 2
 endr
;;; status: 1
;;; stderr: takes no offset
;;; stderr: write -32
;;; stderr: `fcc` takes a string
;;; stderr: `zero` came in as an argument
;;; stderr: no numeric labels
;;; stderr: \(9\) : ERROR : the operand ends at this blank
