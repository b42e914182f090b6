 zmb 5000
;;; run: lwasm-s --disk=d.dsk,A main.asm; printf '\042' | dd of=d.dsk bs=1 seek=$((17*4608+256+35)) conv=notrunc 2> /dev/null; cp d.dsk was; lwasm-s --disk=d.dsk,B -o out.bin main.asm; s=$?; cmp d.dsk was; rm d.dsk was; exit $s
;;; status: 1
;;; stderr: `d.dsk` is damaged.*`A.BIN` do not form a chain
