 setstr s=" includestr \"%\(s)\""
 includestr "%(s)"
;;; flags: --raw --max-depth=1000
;;; status: 1
;;; stderr: --max-depth
