 zmb 300
 assert *<=256,"it is ",*-256," bytes too long"
;;; status: 1
;;; stderr: 44 bytes too long
