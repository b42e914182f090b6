 bsr probe
 rts
probe pshs cc
 tstb
 beq out
 pshs b
out puls b
 puls cc,pc
;;; flags: --raw --warn=flow
;;; stderr: ^main.asm\(7\) : WARNING : paths meet .* \[stack-paths\][^]*`beq` at main.asm:5[^]*`pshs` at main.asm:6
;;; messages: 1
;;; bytes out.bin
8d 01 39 34 01 5d 27 02 34 04 35 04 35 81
