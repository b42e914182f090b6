 andcc #$af
 orcc #$50
 orcc fi
 andcc c
 cwai if
;;; bytes out.bin
1c af 1a 50 1a 50 1c fe 3c af
