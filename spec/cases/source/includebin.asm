 includebin tile.bin
 includebin "tile.bin",2
 includebin tile.bin,-2
 includebin tile.bin,1,3
;;; file art/tile.bin
{{000d0a1aff80}}{{noeol}}
;;; flags: -r -I art
;;; bytes out.bin
00 0d 0a 1a ff 80 0a 1a ff 80 ff 80 0d 0a 1a
