;;; run: cpp -x assembler-with-cpp main.S | lwasm-s -r > out.bin
;;; needs: cpp
;;; file main.S
wait proc
l@ decb
#ifdef SLOW
 nop
#endif
 bne l@
 endproc
;;; bytes out.bin
5a 26 fd
