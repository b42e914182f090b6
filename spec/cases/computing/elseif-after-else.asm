 pragma modern
 if 1
 else
 elseif 1
 endc
 if 0
 else
 if 1
 endc
 elseif 1
 endc
 if 0
 elseif 1
 endc
;;; status: 1
;;; messages: 2
;;; stderr: main.asm\(4\) : ERROR : `elseif` cannot follow `else`
;;; stderr: main.asm\(10\) : ERROR : `elseif` cannot follow `else`
