 fcb N
;;; run: cp earlier jobs && lwasm-s --record=jobs --exec true && lwasm-s --record=jobs --exec sh build.sh
;;; file earlier
# The calls of one build. `lwasm-s --batch=FILE`, in the folder where it began, repeats them.
-r -DN=1 -o one main.asm
# Mine.
-r -DN=2 -o two main.asm
-r -o three removed.asm
;;; file build.sh
lwasm -r -DN=4 -o four main.asm
lwasm -r -DN=9 -o ./one main.asm
;;; text jobs
# The calls of one build. `lwasm-s --batch=FILE`, in the folder where it began, repeats them.
-r -DN=9 -o ./one main.asm
# Mine.
-r -DN=2 -o two main.asm
-r -DN=4 -o four main.asm
;;; bytes one
09
;;; bytes four
04
