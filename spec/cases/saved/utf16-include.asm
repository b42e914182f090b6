 include part.inc
;;; file part.inc
 fcc "😀"
;;; saved: utf16be crlf
;;; bytes out.bin
f0 9f 98 80
