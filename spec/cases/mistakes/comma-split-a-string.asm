say macro
 fcc \1
 endm
 say "HI, YOU"
;;; status: 1
;;; stderr: comma
