* Room for a graphics screen and a stack, to give the memory map something to show.
*   lwasm-s --obj -o screen.o samples/linked/screen.asm

        section screen,bss
picture rmb     6144

        section stack,bss
stack   rmb     1024
