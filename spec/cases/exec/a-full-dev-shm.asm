 fcb 5
;;; needs: unshare --mount mount -t tmpfs none /dev/shm
;;; run: unshare --mount sh -c 'mount -t tmpfs -o size=4k none /dev/shm; echo > /dev/shm/full; unset TMPDIR; lwasm-s --exec lwasm -r -o out.bin main.asm'
;;; bytes out.bin
05
