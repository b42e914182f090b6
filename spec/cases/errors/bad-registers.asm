 pshs s
 tfr a,z
 lda 1,q
 lda [,x+]
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : expected a register \(a, b, cc, d, dp, pc, u, x, y\), found `s`
;;; stderr: ^main\.asm\(2\) : ERROR : expected a register \(0, a, b, cc, d, dp, e, f, pc, s, u, v, w, x, y\), found `z`
;;; stderr: ^main\.asm\(3\) : ERROR : expected a register \(pc, pcr, s, u, w, x, y\), found `q`
;;; stderr: ^main\.asm\(4\) : ERROR : an indirect pointer can only step by two
;;; messages: 4
