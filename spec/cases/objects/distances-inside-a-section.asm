 section code
p nop
 lda q-p,x
q nop
 ifeq q-p-5
 fcb 1
 endc
 rmb q-p
 align 4
 leax p,pcr
 fdb q-p
 endsection
;;; flags: --obj
;;; linked out.bin
code: size 17; code 12a689000512010000000000308cf10005; symbols p=0 q=5
