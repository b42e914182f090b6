* An OS-9 program that writes a line to standard output.
*   lwasm-s --format=os9 -o greet samples/os9/greet.asm && lwrun-s greet

F$Exit   equ    $06
I$WritLn equ    $8C
PROGRAM  equ    $11             a program, in 6809 machine code
SHARED   equ    $81             re-entrant, revision 1

         mod    size,name,PROGRAM,SHARED,start,memory

* Inside a module, rmb lays out the data area, not the module.
         rmb    256             the stack
memory   equ    .

name     fcs    /greet/

message  fcc    /Hello from OS-9/
         fcb    13
length   equ    *-message

start    leax   message,pcr
         ldy    #length
         lda    #1              the path of standard output
         os9    I$WritLn
         bcs    quit            B holds the error
         clrb
quit     os9    F$Exit

         emod
size     equ    *
         end
