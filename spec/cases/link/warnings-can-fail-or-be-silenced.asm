 section code
 fdb 1
;;; run: lwasm-s --obj -o a.o main.asm && lwlink-s --section-base=code=FFFF --no-warn=section-range -o out.bin a.o && lwlink-s --section-base=code=FFFF --warn-error -o no.bin a.o; s=$?; rm a.o; exit $s
;;; status: 1
;;; stderr: ERROR : section `code` of a.o reaches past \$FFFF
;;; bytes out.bin
00 00 02 ff ff 00 01 ff 00 00 20 00
