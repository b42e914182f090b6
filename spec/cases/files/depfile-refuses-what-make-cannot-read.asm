 include a=b.inc
;;; flags: --depfile=d
;;; status: 1
;;; stderr: Make cannot read the `=` in `a=b.inc`
;;; file a=b.inc
 nop
