 nam demo
 ttl A title here
 pag
 page
 spc 2
 opt l
 .module demo
 .bank x
 nop
;;; bytes out.bin
12
