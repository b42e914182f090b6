 fcb N
;;; run: lwasm-s --record=jobs --exec sh build.sh && mkdir first && mv a.out 'sub/b c' first && lwasm-s --batch=jobs && cmp a.out first/a.out && cmp sub/b\ c first/b\ c && rm -r first
;;; file build.sh
lwasm --version > /dev/null
lwasm -r -DN=1 main.asm
mkdir sub && cd sub && lwasm -r -DN=2 -o 'b c' ../main.asm
;;; text jobs
# The calls of one build. `lwasm-s --batch=FILE`, in the folder where it began, repeats them.
# not repeated, since it is no single assembly: --as-lwasm --version
--as-lwasm -r -DN=1 main.asm
-C sub -r -DN=2 -o 'b c' ../main.asm
;;; bytes a.out
01
;;; bytes sub/b c
02
