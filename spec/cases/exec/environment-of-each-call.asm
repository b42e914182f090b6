 dts
;;; run: lwasm-s --exec sh build.sh
;;; file build.sh
SOURCE_DATE_EPOCH=0 lwasm-s -r main.asm > both.bin
SOURCE_DATE_EPOCH=86400 lwasm-s -r main.asm >> both.bin
umask 077; lwasm -r -o private.bin main.asm; stat -c %a private.bin; rm private.bin
;;; text stdout
600
;;; bytes both.bin
54 68 75 20 4a 61 6e 20 20 31 20 30 30 3a 30 30 3a 30 30 20 31 39 37 30
46 72 69 20 4a 61 6e 20 20 32 20 30 30 3a 30 30 3a 30 30 20 31 39 37 30
