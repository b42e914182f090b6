 pragma 6809
fits function a,b,most,cycles(a,b)<=most
s mul
e print fits(s,e,11),fits(s,e,10)
;;; stderr: ^10$
;;; bytes out.bin
3d
