 fill 1,200000
 jmp nowhere
;;; run: lwasm-s -r < main.asm
;;; status: 1
;;; stderr: ^<stdin>\(2\) : ERROR : .*nowhere
;;; stderr: ^<stdin>\(2\) : ERROR : `nowhere` is not defined
;;; messages: 1
