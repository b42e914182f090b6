export const PROGRAM = `
point   struct
x       rmb  1
y       rmb  2
        endstruct
sprite  struct
at      point
rows    rmb  3
        endstruct

bump    macro
        inc  \\1
        endm
twice   macro
        bump \\1 first
        bump \\1 second
        endm

        org  $1000
start   ldb  #3
again@  bsr  outer
        decb
        bne  again@
        twice count
        bump total+1
* a comment
        lda  #'!
        jsr  [$A002]
        rts  done

outer   pshs b
        lbsr inner
        puls b,pc

inner   ldx  total
again@  leax 2,x
        stx  total
        rts  inner

count   fcb  0
total   fdb  0
table   fdb  1,2
        fdb  3
ship    sprite
        end  start
`;

export const ECHO = ` org $1000
go   jsr  [$A000]
     beq  go
     jsr  [$A002] echo
     cmpa #'.
     bne  go
     rts
     end  go
`;

export const MODULE = ` mod  size,name,$11,$81,start,stack
     rmb  2
seen rmb  1
     rmb  200
stack equ .
name fcs  "Probe"
mark fcb  42
start stb <seen
     tfr  d,y
     lda  #1
     os9  $8C
     ldb  #7
     os9  $06
     emod
size equ  *
`;
