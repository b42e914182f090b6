 setstr s=" includestr \"%\(s)\""
 includestr "%(s)"
;;; status: 1
;;; stderr: --max-depth
