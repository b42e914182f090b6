* Names for consecutive numbers, and for bits.
*
*       enum    UP,DOWN,LEFT,RIGHT      0, 1, 2, 3
*       enumfrom 10,JACK,QUEEN,KING     10, 11, 12
*       flags   ALIVE,ARMED,HIDDEN      1, 2, 4

        ifndef  _.enums
_.enums equ     1
        *pragmapush modern
        pragma  modern

enumfrom macro  first,...
next@   var     \first
        irp     name,\...
\name   equ     next@
next@   set     next@+1
        endr
        endm

enum    macro   ...
        enumfrom 0,\...
        endm

flags   macro   ...
bit@    var     1
        irp     name,\...
\name   equ     bit@
bit@    set     bit@*2
        endr
        endm

        *pragmapop modern
        endc
