letter equ strchar("abc",later)
a equ if(later,b,0)
b equ a+1
 fcb letter
 fcb a
 fcb if(later,1/(later-3),0)
later equ 3
;;; status: 1
;;; messages: 3
;;; stderr: \(1\) : ERROR : `strchar` has no character 3: the index must be from 0 to 2
;;; stderr: \(5\) : ERROR : `a` is defined in terms of itself: a -> b -> a
;;; stderr: \(6\) : ERROR : division by zero
