count macro
 ifne \1
 count \1-1
 endc
 endm
 count 9
;;; flags: -r --max-depth=5
;;; status: 1
;;; stderr: --max-depth
;;; stderr: ^main\.asm\(3\) : ERROR : macros nest deeper than the limit of 5 \(--max-depth\): count -> count
;;; messages: 1
