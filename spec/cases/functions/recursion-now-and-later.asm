gcd function a,b,if(b,gcd(b,a%b),a)
even function n,if(n,odd(n-1),1)
odd function n,if(n,even(n-1),0)
count function n,if(n,count(n-1)+1,0)
 fcb gcd(84,36),gcd(p,q),even(10),odd(q)
 fdb count(60000),count(deep)
p equ 84
q equ 36
deep equ 60000
;;; bytes out.bin
0c 0c 01 00 ea 60 ea 60
