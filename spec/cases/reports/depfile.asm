 include "odd $#.inc"
 includebin art/tile.bin
;;; file odd $#.inc
 nop
;;; file art/tile.bin
x
;;; flags: -r --depfile=out.d
;;; bytes out.bin
12 78 0a
;;; text out.d
out.bin: main.asm \
 odd\ $$\#.inc \
 art/tile.bin

odd\ $$\#.inc:

art/tile.bin:
