a@ nop

 bra a@
;;; status: 1
;;; stderr: note: the `a@` at main\.asm:1 is out of scope: a blank line ends
