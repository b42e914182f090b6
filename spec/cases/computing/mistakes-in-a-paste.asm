 pragma modern
m macro a
l%[\a+x%[2]]_%[3] nop
 endm
 m 1
 lda #%[1
 lda #%[1,2]
 if %[u]
l0_0 nop
 endc
 rept %[u]
 bad
 endr
;;; status: 1
;;; messages: 5
;;; stderr: main.asm\(3\) : ERROR.*`x2` is not defined yet\n  \| l%\[1\+x2\]_%\[3\] nop\n  \|      \^\n  in macro `m`
;;; stderr: main.asm\(6\) : ERROR : this `%\[` has no `\]`
;;; stderr: main.asm\(7\) : ERROR : expected `\]`
;;; stderr: main.asm\(8\) : ERROR.*`u`
;;; stderr: main.asm\(11\) : ERROR.*`u`
