 fcc "abc
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : the string has no closing `"`
;;; messages: 1
