top: fcc "a b" ;c d
 lda #'  ; space
 fdb 4/2 half / of it
 rts done ; here
 * inset
;;; run: lwasm-s -r -o /dev/null -l --listcol=2,10,16,30 main.asm
;;; text stdout
0000 612062           (         main.asm):00001           top:    fcc   "a b"         ;c d
0003 8620             (         main.asm):00002                   lda   #'            ; space
0005 0002             (         main.asm):00003                   fdb   4/2 half /    of it
0007 39               (         main.asm):00004                   rts                 done ; here
                      (         main.asm):00005                         *             inset
