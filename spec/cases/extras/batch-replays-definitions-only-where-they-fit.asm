 use defs.d
 org $100
 reorg
 fcb v,*
;;; file defs.d
 org 0
v set 1
 ifne v
 endc
v set 2
a rmb 3
b rmb 4
;;; file early.asm
 fcb v
 org 0
 use defs.d
;;; file jobs
-fos9 -o read.bin main.asm
-fos9 -o summarized.bin main.asm
-fos9 -o replayed.bin main.asm
-fos9 -o copied.bin main.asm
-fos9 -o early.bin early.asm
;;; run: lwasm-s --batch=jobs
;;; bytes read.bin
02 03
;;; bytes summarized.bin
02 03
;;; bytes replayed.bin
02 03
;;; bytes copied.bin
02 03
;;; bytes early.bin
01
