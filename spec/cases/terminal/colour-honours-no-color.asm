 lad
;;; run: for off in '' 1; do TERM=xterm NO_COLOR=$off script -qec 'lwasm-s main.asm' /dev/null | grep -c $'\e\[1;31mERROR'; done
;;; needs: script
;;; status: 1
;;; text stdout
1
0
