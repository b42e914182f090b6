 fcb N
;;; run: lwasm-s --exec sh build.sh
;;; file build.sh
served() { NODE_OPTIONS=--no-such-flag "$@"; }
long=$(head -c 40000 /dev/zero | tr '\0' x)
LONG=$long served lwasm -r -DN=1 -o 1.bin main.asm
served lwasm -r -DN=2 -D$long -o 2.bin main.asm
served lwasm -r -DN=3 -o 3.bin main.asm <&- >&- 2>&-
served lwasm -r -DN=4 -I '' -o 'line
end' main.asm && mv line?end 4.bin
# These need a process of their own.
lwasm -r -DN=5 -o /dev/fd/8 main.asm 8> 5.bin
(ulimit -f 1; LONG=$long lwasm -r -DN=6 -o 6.bin main.asm)
(ulimit -f 0; lwasm -r -DN=7 -o - main.asm) | cat > 7.bin
lwasm -r -DN=8 -o 8.bin through.asm 8< main.asm
served lwasm -r -DN=9 -o 9.bin main.asm
cat ?.bin; rm ?.bin
;;; file through.asm
 include /dev/fd/8
;;; bytes stdout
01 02 03 04 05 06 07 08 09
