* From two sources to a disk. On the CoCo: LOADM "GREET":EXEC
*   lwasm-s --obj -o main.o samples/linked/main.asm && lwasm-s --obj -o text.o samples/linked/text.asm && lwlink-s --entry=start --disk=greet.dsk,GREET.BIN main.o text.o

        export  start
        import  puts

        section code
start   leax    message,pcr
        jsr     puts
        rts

        section data
message fcn     "HELLO FROM TWO SOURCES"
