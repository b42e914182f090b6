/*
 * Prints the ten digits on a CoCo or, with -DDRAGON, on a Dragon.
 *   cpp -x assembler-with-cpp samples/cpp/digits.S | lwasm-s > digits.bin
 *   cpp -x assembler-with-cpp -DDRAGON samples/cpp/digits.S | lwasm-s --dragon > digits.bin
 * Messages name this file and machine.h, not the text that cpp makes of them.
 */
#include "machine.h"

        org     ORIGIN
start   lda     #$30
next    PRINT
        inca
        cmpa    #$3A
        blo     next
        rts
        end     start
