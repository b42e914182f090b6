 section code
 rts
;;; run: lwasm-s --obj -oa.o main.asm && lwlink-s -fcas --section-base=code=4000 -e 4000 -o /dev/null a.o && lwlink-s -fcas -s none.link -o /dev/null a.o && rm a.o
;;; file none.link
section code load 4000
