 section code
 pragma undefextern
 import e@
x__2a equ 5
x__1a equ 6
x@ fdb x@,x__1a,x__2a,e@,?foo
y@ nop
 export y@
;;; run: lwasm-s --obj --flatten main.asm | lwasm-s --obj -o out.o
;;; linked out.o
code: size 11; code 1000000600058100800012; symbols x__1a=6 x__2a=5 x___1a=0 y@#1=10; exports y@#1=10
imports ?foo e@
