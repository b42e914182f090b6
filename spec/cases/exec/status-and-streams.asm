;;; run: lwasm-s --exec sh build.sh
;;; file build.sh
echo before
lwasm -r -o bad.bin bad.asm 2> /dev/null; echo "status $?"
lwasm -r -l -o "a b.bin" good.asm >> log.txt
lwasm -r -l -o /dev/null good.asm >> log.txt
echo ' fcb 7' | lwasm -r -o piped.bin -
lwasm -r --map -o /dev/null good.asm | tr a-z A-Z
echo after
;;; file good.asm
go rts
;;; file bad.asm
 lda #nowhere
;;; text stdout
before
status 1
SYMBOL: GO (/DEV/NULL) = 0000
after
;;; bytes a b.bin
39
;;; text log.txt
0000 39               (         good.asm):00001         go rts
0000 39               (         good.asm):00001         go rts
;;; bytes piped.bin
07
