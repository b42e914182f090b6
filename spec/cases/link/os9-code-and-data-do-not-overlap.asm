 section code
 export go
go rts
 section rwdata
 fill 7,16
;;; run: lwasm-s --obj -oa.o main.asm && lwlink-s --format=os9 -s d.link -o /dev/null a.o && rm a.o
;;; file d.link
section code load d
section rwdata load 1
entry go
