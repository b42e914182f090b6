ping function n,pong(n+1)
pong function n,if(n,ping(n),0)
 fcb ping(later)
later equ 1
;;; status: 1
;;; stderr: main.asm\(3\) : ERROR : functions nest deeper than the limit of 100,000 \(--max-depth\): p.ng -> p.ng -> p.ng
