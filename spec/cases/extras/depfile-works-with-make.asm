 include "a b.inc"
;;; file a b.inc
 nop
;;; run: printf 'out.bin: main.asm\n\tlwasm-s -r --depfile=out.d -o $@ $<\n-include out.d\n' > Makefile; make -s && make -q && touch -d tomorrow 'a b.inc' && ! make -q 2>/dev/null && rm Makefile out.d
;;; needs: make
;;; bytes out.bin
12
