 section code
 rts
;;; run: lwasm-s --obj -oa.o main.asm && lwlink-s -fcas --section-base=code=4000 -o /dev/null a.o && lwlink-s --section-base=code=5000 --disk=d.dsk a.o && rm a.o d.dsk
;;; stderr: ^lwlink-s: Warning: the entry, \$2000, lies outside .*\$4000.*\[entry-outside\]$
;;; stderr: ^lwlink-s: Warning: the entry, \$2000, lies outside .*\$5000
