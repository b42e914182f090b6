 assert last<=1,"ROM is full"
 fdb 0
last
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : .*ROM is full
;;; stderr: ^main\.asm\(1\) : ERROR : assertion failed: ROM is full
;;; messages: 1
