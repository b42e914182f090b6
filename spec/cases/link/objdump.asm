 section code
 export go
 import far
go leax <far,pcr
 fdb go
 zmb 12
 section bss
 rmb 2
;;; run: lwasm-s --obj -oa.o main.asm && lwobjdump-s a.o && rm a.o
;;; text stdout
SECTION bss
    FLAG: BSS
    Local symbols:
        \02bss=0000
    Exported symbols
    Incomplete references
    CODE 0002 bytes
SECTION code
    Local symbols:
        \02code=0000
        go=0000
    Exported symbols
        go=0000
    Incomplete references
        ( IS=\02code ) @ 0003
        ( FLAGS=01 I16=-3 ES=far I16=-1 IS=\02code OP=TIMES OP=PLUS OP=PLUS ) @ 0002
    CODE 0011 bytes
    0000 308C0000000000000000000000000000
    0010 00
