 nop
;;; run: mkfifo pipe; cat pipe > got & lwasm-s -r -o pipe main.asm; wait; test -p pipe
;;; bytes got
12
