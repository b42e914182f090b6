 fcb 9
;;; run: cp main.asm $'\xe9.asm'; lwasm-s -r -o $'\xe9.bin' --depfile=d $'\xe9.asm' && mv $'\xe9.bin' out.bin; rm $'\xe9.asm'
;;; needs: /proc/self/exe
;;; bytes out.bin
09
;;; text d
{{e9}}.bin: {{e9}}.asm
