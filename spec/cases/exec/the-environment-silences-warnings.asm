 fcb 1|2&2
 ifp1
 endc
;;; run: lwasm-s --exec sh -c 'LWASM_S_NO_WARN_=ifp1 LWASM_S_NO_WARN=precedence,section-gap lwasm -o /dev/null main.asm'
;;; stderr: \[ifp1\]
;;; messages: 1
