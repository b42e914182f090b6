 mod size,name,$11,$81,start,256
name fcs /p/
start bra start
 emod
size equ *
;;; run: lwasm-s -f os9 --map=names main.asm | (cat > p; lwrun-s --map=names --max-cycles=1,000 p); status=$?; rm p names; exit $status
;;; status: 1
;;; stderr: still running after 1,000 cycles, the limit of --max-cycles
;;; stderr: `bra start` at \$FD0E \(start\)
