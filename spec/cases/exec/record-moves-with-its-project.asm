 include defs.inc
 fcb N
;;; run: mkdir -p first/.git first/port && cp -r main.asm inc first && ln -s first link && TOP=$PWD/link lwasm-s -C first/port --record=lwasm.jobs --exec sh ../../build.sh && mv first clone && rm clone/port/out && (cd clone/port && lwasm-s --batch=lwasm.jobs && mv out lwasm.jobs ../..) && rm -r clone link
;;; file inc/defs.inc
N equ 7
;;; file build.sh
lwasm -r -I/usr/include --includedir="$TOP/inc" -I "$TOP/port" -o"$TOP/port/out" "$TOP/main.asm"
;;; text lwasm.jobs
# The calls of one build. `lwasm-s --batch=FILE`, in the folder where it began, repeats them.
-r -I/usr/include --includedir=../inc -I . -oout ../main.asm
;;; bytes out
07
