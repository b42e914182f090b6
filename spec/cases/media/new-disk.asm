 org $0e00
go fill $12,5000
 rts
 end go
;;; run: lwasm-s --disk=game.dsk,GAME.BIN main.asm && wc -c < game.dsk && imgtool get coco_jvc_rsdos game.dsk GAME.BIN got.bin > /dev/null && lwasm-s main.asm | cmp - got.bin && rm game.dsk got.bin
;;; needs: imgtool
;;; text stdout
161280
