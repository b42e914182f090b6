 pragma modern
n equ 3
 error there are %[n], "%[n]" ; %[u]
;;; status: 1
;;; stderr: ERROR : there are 3, "%\[n\]" ; %\[u\]
