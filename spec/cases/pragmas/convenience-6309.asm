 asrq
 clrq
 comq
 lsle
 lslf
 lslq
 lsrq
 nege
 negf
 negw
 negq
 tstq
;;; flags: -r -p 6309conv
;;; bytes out.bin
10 47 10 56 10 4f 10 5f 10 43 10 53 10 30 ee 10 30 ff 10 30 66 10 49 10 44 10 56 10 32 ce 10 32
cf 10 32 c6 10 43 10 53 10 31 c6 10 31 c0 10 ed 7c
