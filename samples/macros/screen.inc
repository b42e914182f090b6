* The Color Computer's text screen, which has codes of its own. Lower case shows as inverse capitals.
*
*       ldx     #cell(10,2)             the address of column 10, row 2
*       lda     #screencode('?')
*       screentext "Hello, CoCo"        like `fcc`

        ifndef  _.screen
_.screen equ    1
        *pragmapush modern
        pragma  modern

cell    function column,row,$400+row*32+column
screencode function c,if(c<$40,c+$40,if(c<$60,c,c-$60))

screentext macro text
        rept    strlen(\text),i@
        fcb     screencode(strchar(\text,i@))
        endr
        endm

        *pragmapop modern
        endc
