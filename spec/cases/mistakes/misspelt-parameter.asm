 pragma namedargs
put macro val,count
 fcb \val,\count
 endm
 put val=1,cuont=2
;;; status: 1
;;; stderr: cuont
;;; stderr: count
