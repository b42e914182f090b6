 dts
;;; run: SOURCE_DATE_EPOCH=yesterday lwasm-s -r -o out.bin main.asm
;;; status: 1
;;; stderr: SOURCE_DATE_EPOCH
