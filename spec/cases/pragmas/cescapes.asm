 fcc "a\n"
 pragma cescapes
 fcc "\n\r\t\a\b\f\v\\\"\0\101\x41\xfF\q"
 fcs "a\n"
;;; bytes out.bin
61 5c 6e 0a 0d 09 07 08 0c 0b 5c 5c 00 41 41 ff 5c 61 8a
