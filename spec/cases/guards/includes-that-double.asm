n set 30
 include twice.inc
;;; file twice.inc
 ifne n
n set n-1
 include twice.inc
 include twice.inc
n set n+1
 endc
;;; flags: -r --max-expansion=1M
;;; status: 1
;;; stderr: --max-expansion.*twice\.inc -> twice\.inc
