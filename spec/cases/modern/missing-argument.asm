 pragma modern
poke macro where,value,note=
 fdb \where
 endm
 poke 1,2
 poke 1
;;; status: 1
;;; stderr: main.asm\(6\) : ERROR.*value
