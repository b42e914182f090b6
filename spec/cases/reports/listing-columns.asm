* heading
top lda #1 load it
 nop no operand
 fcc /a b/ ; text
;;; flags: -r --list=out.lst --listcol=0,8,16,32
;;; bytes out.bin
86 01 12 61 20 62
;;; text out.lst
                      (         main.asm):00001         * heading
0000 8601             (         main.asm):00002          top    lda     #1              load it
0002 12               (         main.asm):00003                 nop                     no operand
0003 612062           (         main.asm):00004                 fcc     /a b/           ; text
