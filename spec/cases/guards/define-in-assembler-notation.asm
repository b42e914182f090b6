 fcb A,B,C,D,E
;;; run: lwasm-s -r -o out.bin '-DA=$10' -DB=%101 -DC=0x10 -DD=-1 --define E=2 main.asm
;;; bytes out.bin
10 05 10 ff 02
