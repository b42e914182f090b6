* Structured `if` and loops, nested to any depth. A condition is that of a branch: eq, ne, lo, ge...
*
*       _if eq ... [_else ...] _endif
*       _while {cmpx #last},lo ... _endwhile
*       _repeat ... _until eq
*
* The branches are long; `pragma autobranchlength,noforwardrefmax` shortens those that can be.

        ifndef  _.block
        *pragmapush modern,symbolnocase
        pragma  modern,symbolnocase

* Numbers the conditions, each beside its opposite, and makes a branch for each number.
_.count set     0
        irp     name,eq,ne,hs,lo,cc,cs,hi,ls,ge,lt,gt,le,pl,mi,vc,vs
_.is.\name equ _.count
branch%[_.count] localmacro target
        lb\name \target
        endm
_.count set     _.count+1
        endr

unless  localmacro condition,target
        ifdef   _.is.\condition
        branch%[_.is.\condition^1] \target
        else
        error   `\condition` is not a condition, such as eq, ne, lo or ge
        endc
        endm

* The innermost open block is `_.block`: a serial number times 4, plus its kind. Its labels have that in their names.
_.IF    equ     0
_.ELSE  equ     1
_.WHILE equ     2
_.REPEAT equ 3
_.block set     -1
_.depth set     0

open    localmacro kind
_.outer%[_.depth] set _.block
_.depth set     _.depth+1
_.count set     _.count+1
_.block set     _.count*4+\kind
        endm

close   localmacro
_.depth set     _.depth-1
_.block set     _.outer%[_.depth]
        endm

_if     macro   condition
        open    _.IF
        unless  \condition,_endif.%[_.block]
        endm

_else   macro
        if      (_.block&3)==_.IF
_.block set     _.block+_.ELSE
        lbra    _endif.%[_.block]
_endif.%[_.block-_.ELSE]
        else
        error   `_else` needs an open `_if` that has none yet
        endc
        endm

_endif  macro
        if      (_.block&3)<=_.ELSE
_endif.%[_.block]
        close
        else
        error   `_endif` needs an open `_if`
        endc
        endm

_while  macro   test,condition
        open    _.WHILE
_while.%[_.block] \test
        unless  \condition,_endwhile.%[_.block]
        endm

_endwhile macro
        if      (_.block&3)==_.WHILE
        lbra    _while.%[_.block]
_endwhile.%[_.block]
        close
        else
        error   `_endwhile` needs an open `_while`
        endc
        endm

_repeat macro
        open    _.REPEAT
_repeat.%[_.block] assert _until.%[_.block]>=*
        endm

_until  macro   condition
        if      _.depth&&(_.block&3)==_.REPEAT
_until.%[_.block] unless \condition,_repeat.%[_.block]
        close
        else
        error   `_until` needs an open `_repeat`
        endc
        endm

        *pragmapop modern,symbolnocase
        endc
