 org $1000
start jsr [$A000]
 lda #'>
 jsr [$A002]
wait jsr [$A000]
 beq wait
 inca
 jsr [$A002]
spin bra spin
;;; run: lwasm-s -o p main.asm && mkfifo keys && script -qec 'exec lwrun-s p' /dev/null < keys | { exec 3> keys; read -rn 1; printf a >&3; read -rn 1 key; printf '\3' >&3; cat; echo "$key"; }; echo "${PIPESTATUS[0]}"; rm p keys
;;; needs: script
;;; text stdout
b
130
