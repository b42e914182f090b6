 fcb A,B,C,D
 fcc "\n"
;;; run: lwasm-s -9rs -oout.bin -DA -D B=2 --define=C=3 --define=D -pcescapes main.asm
;;; bytes out.bin
01 02 03 01 0a
