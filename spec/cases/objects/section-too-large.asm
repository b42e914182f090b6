 section bss
 rmb 70000
;;; flags: --obj
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : section `bss` has 70,000 bytes
