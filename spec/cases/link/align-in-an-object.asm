 section code
 nop
 align 4
;;; run: lwasm-s --obj -o /dev/null main.asm && lwasm-s --obj --warn=section-align -o /dev/null main.asm
;;; stderr: ^main.asm\(3\) : WARNING : .*\[section-align\]
;;; messages: 1
