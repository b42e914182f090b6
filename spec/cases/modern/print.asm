 org $C000
first ldd #0
 print "used ",last-first," bytes, up to ",hex(last)
last
;;; stderr: ^used 3 bytes, up to \$?C003$
;;; bytes out.bin
cc 00 00
