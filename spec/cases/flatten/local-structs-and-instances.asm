t@ struct
lo rmb 1
hi rmb 1
 endstruct
 fcb t@.hi,sizeof{t@}

p@ t@
 fcb p@.hi,sizeof{p@}

q t@
p@ t@
 fcb q.hi,p@.hi
;;; run: lwasm-s --flatten main.asm | lwasm-s -r -o out.bin
;;; bytes out.bin
01 02 00 00 03 02 00 00 00 00 07 09
