 print "é ",hex(10)
;;; flags: -r --error-format=json
;;; stderr: ^\{"severity":"info","code":"print","message":"é \$0A","file":"main.asm","line":1,
;;; bytes out.bin
