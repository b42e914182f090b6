digit function n,strchar("0123456789ABCDEF",n&15)
 fcb strchar("a,)",1),strchar("a,)", 2),digit(10),digit(later)
 pragma cescapes
 fcb strchar("\xFF\n",0),strchar("\xFF\n",1)
later equ 15
;;; bytes out.bin
2c 29 41 46 ff 0a
