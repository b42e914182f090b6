m macro
 fcc "é" ; \1
 fcb 1,\1
 endm
 m oops
;;; run: lwasm-s --error-format=json main.asm 2>&1
;;; status: 1
;;; text stdout
{"severity":"error","code":"undefined-symbol","message":"`oops` is not defined","file":"main.asm","line":3,"column":8,"source":" fcb 1,oops","notes":[],"trace":[{"kind":"macro","name":"m","file":"main.asm","line":5,"count":1}]}
