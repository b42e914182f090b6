 zmb 400000
 fcb N
;;; run: lwasm-s --exec sh build.sh
;;; file build.sh
# Each call keeps its slot until its reader, which waits for all the others to have begun, drains the pipe.
mkfifo begun
exec 7<> begun
for n in $(seq 1 33); do
  mkfifo go$n
  lwasm-s -r -DN=$n main.asm | { head -c 1 > /dev/null; echo >&7; read _ < go$n; tail -c 1 | od -An -tu1 > got$n; } &
  read _ <&7
done
for n in $(seq 1 33); do echo > go$n; done
wait
echo $(for n in $(seq 1 33); do cat got$n; done)
rm begun go*
;;; text stdout
1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33
