 include PART
;;; run: mkfifo part; echo ' fcb 4' > part & lwasm-s -r -o out.bin main.asm
;;; stderr: include-case
;;; bytes out.bin
04
