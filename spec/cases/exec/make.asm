;;; run: lwasm-s --exec make -s -j4
;;; needs: make
;;; file Makefile
all: a.bin b.bin c.bin sub/d.bin
sub/d.bin: ; cd sub && lwasm -r -DN=4 -o d.bin d.asm
%.bin: one.asm ; lwasm -r -DN=$(words $(MAKECMDGOALS) x) --list=$*.lst -o $@ $<
;;; file one.asm
m macro
 fcb N
 endm
here m
;;; file sub/d.asm
 include ../one.asm
;;; bytes a.bin
01
;;; text a.lst
0000                  (          one.asm):00001         m macro
                      (          one.asm):00002          fcb N
                      (          one.asm):00003          endm
0000                  (          one.asm):00004         here m
0000 01               (                m):00001          fcb N
;;; bytes b.bin
01
;;; text b.lst
0000                  (          one.asm):00001         m macro
                      (          one.asm):00002          fcb N
                      (          one.asm):00003          endm
0000                  (          one.asm):00004         here m
0000 01               (                m):00001          fcb N
;;; bytes c.bin
01
;;; text c.lst
0000                  (          one.asm):00001         m macro
                      (          one.asm):00002          fcb N
                      (          one.asm):00003          endm
0000                  (          one.asm):00004         here m
0000 01               (                m):00001          fcb N
;;; bytes sub/d.bin
04
