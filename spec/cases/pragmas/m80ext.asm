 pragma m80ext
 ldd #'NO
 fcc "hi",13,0
;;; bytes out.bin
cc 4e 4f 68 69 0d 00
