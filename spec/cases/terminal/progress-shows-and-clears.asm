;;; run: TERM=xterm script -qec "(seq 1000 | sed 's/.*/ nop/'; sleep 2.5; echo ' nop') | lwasm-s -o /dev/null" /dev/null | cat -v | grep -cE '^assembling [0-9,]+ lines, [0-9,]+/s.*\^M\^\[\[K$'
;;; needs: script
;;; text stdout
1
