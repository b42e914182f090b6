* lwasm 4.25 merges unlike products of a symbol that is not defined yet.
 fdb k+k*k,k*k+k,j+k*j
k equ 97
j equ 5
;;; bytes out.bin
25 22 25 22 01 ea
