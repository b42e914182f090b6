 rept 250001
 org 0
 nop
 endr
;;; flags: --raw --memory-map=map
;;; status: 1
;;; stderr: limit of 250,000 blocks
