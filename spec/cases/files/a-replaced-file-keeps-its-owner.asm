 fcb 1
;;; run: test $UID != 0 && exit; echo old > f; chown 65534:65534 f; lwasm-s -r -o f main.asm; test "$(stat -c %u:%g:%s f)" = 65534:65534:1; s=$?; rm f; exit $s
