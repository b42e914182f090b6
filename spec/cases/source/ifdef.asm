known equ 0
 ifdef known
 fcb 1
 endc
 ifdef late
 fcb 2
 endc
 ifndef late
 fcb 3
 endc
 ifdef nope|GIVEN
 fcb GIVEN,VALUE
 endc
late equ 1
;;; flags: -r -DGIVEN -DVALUE=0x10
;;; bytes out.bin
01 03 01 10
