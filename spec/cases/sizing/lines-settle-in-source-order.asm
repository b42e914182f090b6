* Once `tst` settles, the two `lea` lines do, and `lda` must be tried only after them.
 pragma noforwardrefmax
 org $f7
 setdp 1
top tst low
mid leau mid-top,y
 leax mid-top,y
low lda high
high rts
 ifne 1
 endc
;;; bytes out.bin
7d 00 fe 33 23 30 23 96 00 39
