 org $e00
start ldx #text
 rts
 org $1000
text fcn "PIPE"
 end start
;;; run: cat main.asm | lwasm-s --format=srec | cat
;;; text stdout
S00A00006C7761736D2D7331{{0d}}
S1070E008E10003913{{0d}}
S10810005049504500B9{{0d}}
S5030002FA{{0d}}
S9030E00EE{{0d}}
