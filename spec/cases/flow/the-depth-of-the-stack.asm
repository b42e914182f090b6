outer pshs d,x
 bsr inner
 puls d,x,pc
inner leas -3,s
 leas 3,s
 rts
 print stack(outer)
;;; stderr: ^9$
;;; bytes out.bin
34 16 8d 02 35 96 32 7d 32 63 39
