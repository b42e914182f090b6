* star
; semicolon
# hash
        org $1000
plain   nop     words after
colon:  nop
tight:nop
  inset: nop
alone
noted   ; only a comment
starred * only a comment
        * inset comment
	LDA	#1	tabs
x=5
y = 6
        fdb plain,colon,tight,inset,alone,noted,starred,x,y
;;; bytes out.bin
12 12 12 12 86 01 10 00 10 01 10 02 10 03 10 04 10 04 10 04 00 05 00 06
