* Reads a number from the keyboard, and prints its square. The tests give no bytes.
*   lwasm-s samples/tested.asm > square.bin
*   echo 12 | lwasm-s --run samples/tested.asm
*   lwasm-s --test samples/tested.asm

POLCAT  equ     $A000           ROM vector: the key that is down, or 0
CHROUT  equ     $A002           ROM vector: print the character in A
ENTER   equ     13

        org     $0E00
start   bsr     number
        tfr     b,a
        mul
        ldx     #digits
        bsr     decimal
next@   lda     ,x+
        jsr     [CHROUT]
        cmpa    #ENTER
        bne     next@
        rts

* Waits for a key, and gives it in A.
key     jsr     [POLCAT]
        beq     key
        rts

* Reads digits up to any other key, and gives their value in B.
number  clrb
more@   bsr     key
        suba    #'0
        cmpa    #9
        bhi     done@
        pshs    a
        lda     #10
        mul
        expect  cpu.a==0,"the number does not fit in a byte"
        addb    ,s+
        bra     more@
done@   rts

        test    "reads digits up to another key"
        stub    key,typed@
        ldy     #keys@
        jsr     number
        expect  cpu.b==207
        expect  cpu.y==keys@+4
        bra     done@
typed@  lda     ,y+
        rts
keys@   fcc     "207 9"
done@   endtest

* Writes D at X as five digits and ENTER. It keeps X.
decimal pshs    x
        ldu     #powers
digit@  clr     ,x
count@  inc     ,x
        subd    ,u
        bcc     count@
        addd    ,u++
        pshs    a
        lda     ,x
        adda    #'0-1
        sta     ,x+
        puls    a
        cmpu    #powers+10
        bne     digit@
        lda     #ENTER
        sta     ,x
        puls    x,pc

powers  fdb     10000,1000,100,10,1
digits  rmb     6

        irp     n,0,9,10,4095,65535
        test    "writes \n in decimal"
        ldd     #\n
        ldx     #digits
        jsr     decimal
        expect  cpu.x==digits
        expect  byte(digits)=='0+\n/10000&&byte(digits+4)=='0+\n%10
        expect  cpu.cycles<1000,"it took ",cpu.cycles," cycles"
        endtest
        endr

        end     start
