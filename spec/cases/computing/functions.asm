cell function x,y,$400+y*32+x
gcd function a,b,if(b,gcd(b,a%b),a)
x equ 99
 ldx #cell(3+1,row)
 fcb gcd(84,36),x
row equ 2
;;; bytes out.bin
8e 04 44 0c 63
