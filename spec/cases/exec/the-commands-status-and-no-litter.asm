 nop
;;; run: mkdir t; TMPDIR=$PWD/t lwasm-s --exec sh -c 'lwasm -o /dev/null main.asm; exit 3'; echo $?; rmdir t
;;; text stdout
3
