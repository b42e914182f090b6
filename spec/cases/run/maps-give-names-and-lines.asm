 org $1000
start bsr wide
 rts
wide nop
 clrd
 end start
;;; run: lwasm-s -o p --map=names --source-map=lines main.asm && lwrun-s -9 --map=names --map=lines --trace p 2>&1; echo $?; rm p names lines
;;; text stdout
1000 start            bsr wide             a=00 b=00 x=0000 y=0000 u=0000 s=FDFC dp=00 cc=-F-I---- 7
1003 wide             nop                  a=00 b=00 x=0000 y=0000 u=0000 s=FDFC dp=00 cc=-F-I---- 9
main.asm(5) : ERROR : illegal instruction at $1004
  note: the bytes at $1004 (wide+1, main.asm:5) are $104F, which only a 6309 has: `clrd`
  note: pc=1004 a=00 b=00 x=0000 y=0000 u=0000 s=FDFC dp=00 cc=-F-I----
  note: in wide, called from $1000 (start, main.asm:2)
1
