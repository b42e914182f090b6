#include "defs.h"
 fcb SIZE
;;; file defs.h
#define SIZE 4
 nop
 lad 1
;;; run: cpp -x assembler-with-cpp main.asm | lwasm-s -r
;;; needs: cpp
;;; status: 1
;;; stderr: ^defs\.h\(3\) : ERROR
;;; stderr: ^defs\.h\(3\) : ERROR : `lad` is not an instruction, directive or macro
;;; messages: 1
