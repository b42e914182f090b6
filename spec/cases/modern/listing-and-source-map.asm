 pragma modern
m macro to
l@ bra \to
 endm
l@ m l@
;;; flags: -r --list=out.lst --list-nofiles --source-map=out.json
;;; bytes out.bin
20 fe
;;; text out.lst
                      00001          pragma modern
0000                  00002         m macro to
0000                  00003         l@ bra \to
                      00004          endm
0000                  00005         l@ m l@
0000 20FE             00001         l@ bra l@
;;; text out.json
{"version":1,"ranges":[
{"address":0,"length":2,"file":"main.asm","line":3,"trace":[{"kind":"macro","name":"m","file":"main.asm","line":5,"count":1}]}
]}
