 asld
 asrd
 clrd
 comd
 lsld
 lsrd
 negd
 tstd
;;; flags: -r -9 -p6809conv
;;; bytes out.bin
58 49 47 56 4f 5f 43 53 58 49 44 56 43 53 83 ff ff ed 7e
