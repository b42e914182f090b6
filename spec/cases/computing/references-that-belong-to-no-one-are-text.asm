 pragma modern
outer macro name,...
\name macro a
 fcc "\... \{a} \{other}"
 endm
 endm
plain macro a
 fcc "\..."
 endm
 outer made,1,2
 made 3
 plain 4
 pragma nomodern,namedargs
old macro a
 fcc "\{a}"
 endm
 old 5
;;; bytes out.bin
31 2c 32 20 33 20 5c 7b 6f 74 68 65 72 7d 5c 2e 2e 2e 5c 7b 61 7d
