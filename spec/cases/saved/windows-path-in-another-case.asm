 includebin ART\Tile.bin
;;; file art/tile.bin
x
;;; stderr: WARNING : .*art/tile\.bin
;;; bytes out.bin
78 0a
