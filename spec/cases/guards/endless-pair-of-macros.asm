ping macro
 pong
 endm
pong macro
 ping
 endm
 ping
;;; run: lwasm-s -r -o out.bin main.asm 2>err; s=$?; cat err >&2; test $(wc -l < err) -lt 40 || s=9; rm err; exit $s
;;; status: 1
;;; stderr: ping[^]*pong|pong[^]*ping
;;; stderr: ^main\.asm\(5\) : ERROR : macros nest deeper than the limit of 100,000 \(--max-depth\): ping -> pong -> ping
;;; messages: 1
