 setstr op="fcb"
 setstr line=" %(op) 1\n %(op) \x32"
 includestr "%(line)"
 includestr "made equ 9"
 fcb made
;;; bytes out.bin
01 02 09
