 mod size,name,$11,$81,start,256
name fcs /copy/
start leax ,u
 ldy #80
 clra
 os9 $8B
 bcs ended
 inca
 os9 $8C
 bra start
ended os9 $06
 emod
size equ *
;;; run: lwasm-s -f os9 -o copy main.asm && mkfifo back && { echo one; read -r line < back; echo "$line again"; } | lwrun-s copy | { read -r line; echo "$line" > back; cat; }; echo "${PIPESTATUS[1]}"; rm copy back
;;; text stdout
one again
211
