rec struct
a rmb 3
 endstruct
m macro
 fcb sizeof{rec},sizeof{\1}
 endm
 m rec
;;; bytes out.bin
03 03
