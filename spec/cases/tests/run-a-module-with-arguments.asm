 mod size,name,$11,$81,start,memory
 rmb 200
memory equ .
name fcs /say/
start leau name,pcr
 expect cpu.u==name&&byte(name)=='s
 tfr d,y
 lda #1
 os9 $8C
 ldb #7
 os9 $06
 emod
size equ *
;;; run: lwasm-s --format=os9 --run main.asm -- -r two
;;; status: 7
;;; text stdout
-r two
