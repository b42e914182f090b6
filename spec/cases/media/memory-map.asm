 org $0e00
code fill $12,256
 org $7f00
vars rmb 256
;;; run: lwasm-s -o /dev/null --memory-map main.asm > map.txt && lwasm-s -o /dev/null --memory-map=map.svg main.asm && for f in map.txt map.svg; do grep -qi 0E00 $f && grep -qi 7FFF $f && echo $f; done; rm map.txt map.svg
;;; text stdout
map.txt
map.svg
