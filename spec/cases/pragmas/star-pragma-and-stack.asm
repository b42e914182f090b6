 *pragma unheardof,cescapes
 *pragmapush cescapes
 pragma nocescapes
 fcc "\n"
 *pragmapop cescapes
 fcc "\n"
 ifpragma cescapes
 fcb 1
 endc
 ifopt nocescapes|6309
 fcb 2
 endc
;;; bytes out.bin
5c 6e 0a 01 02
