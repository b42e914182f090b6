e equ $8000
 assert hi(e) == hi(0)
 assert 3 == 2 too big
 assert 99 < cycles(e,e),"slow"
 assert 5 == strlen("a b")
 rept 2 * max(1,3)
 endr
;;; status: 1
;;; stderr: ends at this blank
;;; messages: 5
