 ldb #1
 ldd ,x
 std ,y++
 nop
 fcc "x"
;;; flags: --warn=flow --no-warn=runs-into-data --warn-error
;;; status: 1
;;; stderr: ^main.asm\(1\) : ERROR : B is loaded here
;;; messages: 1
