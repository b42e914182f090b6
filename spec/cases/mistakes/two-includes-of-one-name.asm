 include defs.inc
 fcb WANTED
;;; flags: -Ilib
;;; status: 1
;;; stderr: read from defs.inc, not from lib/defs.inc, which has `WANTED`
;;; file defs.inc
OTHER equ 1
;;; file lib/defs.inc
WANTED equ 1
