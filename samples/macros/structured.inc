* Structured `if` and `while`, nested to any depth. A condition is that of a branch: eq, ne, lo, ge...
*
*       _if eq ... [_else ...] _endif
*       _while {cmpx #last},lo ... _endwhile

        *pragmapush modern
        pragma  modern

blocks  set     0               ; how many have been opened
block   set     0               ; the number of the innermost open one

* Calls `step` with a name for the innermost block: its number, spelt in binary.
named   macro   step,condition=,number=block,name=block.
        if      (\number)==0
        \step   \name,\condition
        elseif  (\number)&1
        named   \step,\condition,(\number)/2,{4}1
        else
        named   \step,\condition,(\number)/2,{4}0
        endc
        endm

* Branches to `target` if `condition` does not hold.
unless  macro   condition,target
        irp     pair,{eq,ne},{lo,hs},{cs,cc},{ls,hi},{lt,ge},{le,gt},{mi,pl},{vs,vc}
        either  \condition,\target,\pair
        endr
        endm

either  macro   condition,target,one,other
        ifstr   ieq,\condition,\one
        lb\other \target
        endc
        ifstr   ieq,\condition,\other
        lb\one  \target
        endc
        endm

* Makes a macro that applies one step to the innermost block.
keyword macro   word,step
\word   macro
        assert  block,"\word with no block open"
        named   \step
        endm
        endm

_if     macro   condition
outer   set     block
blocks  set     blocks+1
block   set     blocks
        named   enter,\condition
        endm

_while  macro   test,condition
top     set     *
        \test
        _if     \condition
        named   keeptop
        endm

        keyword _else,swap
        keyword _endif,leave
        keyword _endwhile,repeat

enter   macro   name,condition
\name.outer equ outer
        unless  \condition,\name.false
        endm

keeptop macro   name,...
\name.top equ   top
        endm

swap    macro   name,...
        lbra    \name.end
\name.false
        endm

leave   macro   name,...
        if      defined(\name.false)
\name.end
        else
\name.false
        endc
block   set     \name.outer
        endm

repeat  macro   name,...
        lbra    \name.top
        leave   \name
        endm

        *pragmapop modern
