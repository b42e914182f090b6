 nop
;;; run: mkdir sub && cd sub && lwasm-s --record=../jobs --exec lwasm -r -o ../out "$(cd .. && pwd)/main.asm"
;;; text jobs
# The calls of one build. `lwasm-s --batch=FILE`, in the folder where it began, repeats them.
# It began in: sub
-r -o ../out ../main.asm
;;; bytes out
12
