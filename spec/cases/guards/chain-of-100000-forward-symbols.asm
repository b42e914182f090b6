;;; run: (echo ' fdb s0'; seq 0 99999 | awk '{print "s"$1" equ s"$1+1"+1"}'; echo 's100000 equ 0') | lwasm-s -r -o out.bin
;;; bytes out.bin
86 a0
