m macro to,from
 fcc "\to\1"
 endm
 m to=1
;;; bytes out.bin
5c 74 6f 74 6f 3d 31
