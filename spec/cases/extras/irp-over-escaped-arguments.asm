texts macro
 irp s,\*
 fcc /\s/
 endr
 endm
 texts a\,b,c\ d,e
;;; bytes out.bin
61 2c 62 63 20 64 65
