 pragma modern,cescapes
bare macro
 endm
text macro a
 fcc "\1"
 endm
 nop %[a]
 lda #1 50%[sic]
 ldd #"%[ x]
 lda #', %[b]
 fcn /a, %[c]/ %[d]
 fcc "\x25[e]"
 bare %[f]
 text \%[g]
 ttl %[h]
lone ; %[i]
 if 1
 else %[j]
 endc %[k]
 pragma newsource
 pshs a # %[l]
 pragma oldsource,nomodern
 text %[1]
;;; bytes out.bin
12 86 01 cc 25 5b 86 2c 61 2c 20 25 5b 63 5d 00 25 5b 65 5d 25 5b 67 5d 34 02 25 5b 31 5d
