 dts
 dtb
;;; run: TZ=Asia/Tokyo SOURCE_DATE_EPOCH=1000000000 lwasm-s -r main.asm
;;; bytes stdout
53 75 6e 20 53 65 70 20 20 39 20 30 31 3a 34 36 3a 34 30 20 32 30 30 31 65 09 09 01 2e 28
