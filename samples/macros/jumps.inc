* Jump tables whose entries have names, so that the numbers cannot fall out of step.
*
*       jumps   menu,play,help,quit     the table `menu`; menu.play is 0, and menu.count is 3
*       ldb     #menu.help
*       dispatch menu                   calls entry B, and changes B and X

        ifndef  _.jumps
_.jumps equ     1
        *pragmapush modern
        pragma  modern

jumps   macro   table,...
        assert  \table.count<=128,"`dispatch` reaches only 128 entries"
\table
        irp     routine,\...
\table.\routine equ (*-\table)/2
        fdb     \routine
        endr
\table.count equ (*-\table)/2
        endm

dispatch macro  table
        ldx     #\table
        aslb
        abx
        jsr     [,x]
        endm

        *pragmapop modern
        endc
