 section code
s nop
e rts
 assert e>s
 assert max(s,later)==later
 assert s>=e,"it is ",e-s," later, at ",hex(e)
later
;;; flags: --obj
;;; status: 1
;;; stderr: ^main\.asm\(6\) : ERROR : assertion failed: it is 1 later, at code\+\$01$
;;; messages: 1
