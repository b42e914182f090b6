 include sub/n.inc
;;; run: lwasm-s --exec sh build.sh
;;; needs: unshare -rmpf true
;;; file sub/n.inc
 fcb 1
;;; file other/n.inc
 fcb 2
;;; file build.sh
lwasm-s -r main.asm
unshare -rm sh -c 'mount --bind other sub; lwasm-s -r main.asm'
unshare -rpf lwasm-s -r main.asm
;;; bytes stdout
01 02 01
