 include a.inc
;;; file a.inc
 include b.inc
;;; file b.inc
 include a.inc
;;; status: 1
;;; stderr: a\.inc[^]*b\.inc|b\.inc[^]*a\.inc
;;; stderr: ^b\.inc\(1\) : ERROR : includes nest deeper than the limit of 256: a\.inc -> b\.inc -> a\.inc
;;; messages: 1
