 section __os9
type equ 1
lang equ 1
 fcn /demo/
 endsection
 section code
__start export
__start os9 6
 endsection
;;; flags: --obj
;;; linked out.bin
__os9: size 5; code 64656d6f00; symbols lang=1 type=1
code: size 3; code 103f06; symbols __start=0; exports __start=0
