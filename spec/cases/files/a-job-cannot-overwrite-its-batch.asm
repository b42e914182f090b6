 nop
;;; run: lwasm-s --batch=jobs
;;; status: 1
;;; stderr: ^jobs\(1\) : ERROR : `jobs` is an input
;;; stderr: ^jobs\(3\) : ERROR : cannot read `absent.asm`
;;; file jobs
-o jobs main.asm

absent.asm
