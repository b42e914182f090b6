 fcb A,B,C,D,lower
;;; flags: -r -DA=010 -DB=3.3.0 -DC=coco -DD= -pnosymbolcase -DLOWER=7
;;; bytes out.bin
08 03 00 00 07
