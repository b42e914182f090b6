 test "passes"
 expect N==1
 endtest
;;; file jobs
-DN=1 main.asm
-DN=2 main.asm
;;; run: lwasm-s --test --batch=jobs | grep ok; lwasm-s --exec lwasm --test -DN=1 main.asm | grep ok
;;; stderr: ^main.asm\(2\) : ERROR : expectation failed
;;; text stdout
ok 1 - passes
not ok 1 - passes
ok 1 - passes
