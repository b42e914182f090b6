 fcb A,B,C,D,lower
;;; flags: -r -DA=010 -DB=3.3.0 -DC=coco -DD= -pnosymbolcase -DLOWER=7
;;; stderr: `B`, `3.3.0`.* counts as 3
;;; stderr: `C`, `coco`.* counts as 0
;;; messages: 2
;;; bytes out.bin
08 03 00 00 07
