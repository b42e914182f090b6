two macro
 fdb \1
 endm
 org $100
 two 1
 rmb 1
 phase $8000
 nop
;;; run: lwasm-s --no-output --source-map=- main.asm
;;; text stdout
{"version":1,"ranges":[
{"address":256,"length":2,"file":"main.asm","line":2,"trace":[{"kind":"macro","name":"two","file":"main.asm","line":5,"count":1}]},
{"address":32768,"length":1,"loadAddress":259,"file":"main.asm","line":8,"trace":[]}
]}
