 rept 2,i
 fcb i
 endr
 irp r,a
 clr\r
 endr
;;; run: lwasm-s -P main.asm && lwasm-s --no-output -l main.asm
;;; text stdout
i set 0
 fcb i
i set 1
 fcb i
 clra
                      (         main.asm):00001          rept 2,i
                      (         main.asm):00002          fcb i
                      (         main.asm):00003          endr
     0000             (             rept):00001         i set 0
0000 00               (             rept):00002          fcb i
     0001             (             rept):00001         i set 1
0001 01               (             rept):00002          fcb i
                      (         main.asm):00004          irp r,a
                      (         main.asm):00005          clr\r
                      (         main.asm):00006          endr
0002 4F               (              irp):00001          clra
