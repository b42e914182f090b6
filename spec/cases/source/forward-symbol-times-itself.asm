* lwasm 4.25 merges unlike terms in a symbol that is not defined yet.
 fdb k+k*k,k*k+k,j+k*j,far::far
k equ 97
j equ 5
far equ $136
;;; bytes out.bin
25 22 25 22 01 ea 36 36
