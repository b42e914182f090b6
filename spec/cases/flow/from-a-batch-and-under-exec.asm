get pshs x
 rti
 print stack(leaf)
leaf pshs a
 puls a,pc
;;; file jobs
--raw --warn=flow --no-output main.asm
--raw --warn=all --no-output main.asm
;;; run: lwasm-s --batch=jobs && lwasm-s --exec lwasm --raw --warn=flow --no-output main.asm
;;; stderr: ^main.asm\(2\) : WARNING.*stack-balance[^]*\n1\n1\nmain.asm\(2\) : WARNING.*stack-balance[^]*\n1$
;;; messages: 2
