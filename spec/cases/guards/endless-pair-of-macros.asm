ping macro
 pong
 endm
pong macro
 ping
 endm
 ping
;;; status: 1
;;; stderr: ping[^]*pong|pong[^]*ping
;;; stderr: ^main\.asm\(5\) : ERROR : macros nest deeper than the limit of 100,000 \(--max-depth\): ping -> pong -> ping
;;; stderr: (?<![^])(?:.*\n){1,39}(?![^])
;;; messages: 1
