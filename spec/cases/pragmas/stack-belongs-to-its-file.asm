 *pragmapush cescapes
 include part.inc
 fcc "\n"
;;; file part.inc
 pragma cescapes
 *pragmapop cescapes
;;; bytes out.bin
0a
