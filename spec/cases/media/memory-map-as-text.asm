 org $0400
screen rmb 512
 org $0e00
start fill $12,2048
 org $1500
late zmb 512
;;; run: lwasm-s --no-output --memory-map main.asm
;;; text stdout
0000            4000            8000            C000        FFFF
.-.##!..........................................................
1 KB each: # code or data, - reserved, . free, ! overlap

0000-03FF   1,024  free
0400-05FF     512  reserved  screen
0600-0DFF   2,048  free
0E00-15FF   2,048  bytes     start  OVERLAP at 1500-15FF
1500-16FF     512  bytes     late  OVERLAP at 1500-15FF
1700-FFFF  59,648  free
2,560 bytes of code and data, 512 reserved, 62,720 free
