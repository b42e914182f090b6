a rmb c-b
b rmb b-a
c nop
;;; status: 1
;;; stderr: ERROR : the size of this line depends on itself: main\.asm:2 -> main\.asm:1 -> main\.asm:2
;;; messages: 1
