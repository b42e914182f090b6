m0 macro
 endm
m1 macro
 m0 padding_to_make_this_line_a_little_longer
 m0 padding_to_make_this_line_a_little_longer
 endm
m2 macro
 m1 padding_to_make_this_line_a_little_longer
 m1 padding_to_make_this_line_a_little_longer
 endm
m3 macro
 m2 padding_to_make_this_line_a_little_longer
 m2 padding_to_make_this_line_a_little_longer
 endm
m4 macro
 m3 padding_to_make_this_line_a_little_longer
 m3 padding_to_make_this_line_a_little_longer
 endm
m5 macro
 m4 padding_to_make_this_line_a_little_longer
 m4 padding_to_make_this_line_a_little_longer
 endm
m6 macro
 m5 padding_to_make_this_line_a_little_longer
 m5 padding_to_make_this_line_a_little_longer
 endm
m7 macro
 m6 padding_to_make_this_line_a_little_longer
 m6 padding_to_make_this_line_a_little_longer
 endm
m8 macro
 m7 padding_to_make_this_line_a_little_longer
 m7 padding_to_make_this_line_a_little_longer
 endm
m9 macro
 m8 padding_to_make_this_line_a_little_longer
 m8 padding_to_make_this_line_a_little_longer
 endm
m10 macro
 m9 padding_to_make_this_line_a_little_longer
 m9 padding_to_make_this_line_a_little_longer
 endm
m11 macro
 m10 padding_to_make_this_line_a_little_longer
 m10 padding_to_make_this_line_a_little_longer
 endm
m12 macro
 m11 padding_to_make_this_line_a_little_longer
 m11 padding_to_make_this_line_a_little_longer
 endm
m13 macro
 m12 padding_to_make_this_line_a_little_longer
 m12 padding_to_make_this_line_a_little_longer
 endm
m14 macro
 m13 padding_to_make_this_line_a_little_longer
 m13 padding_to_make_this_line_a_little_longer
 endm
m15 macro
 m14 padding_to_make_this_line_a_little_longer
 m14 padding_to_make_this_line_a_little_longer
 endm
m16 macro
 m15 padding_to_make_this_line_a_little_longer
 m15 padding_to_make_this_line_a_little_longer
 endm
m17 macro
 m16 padding_to_make_this_line_a_little_longer
 m16 padding_to_make_this_line_a_little_longer
 endm
m18 macro
 m17 padding_to_make_this_line_a_little_longer
 m17 padding_to_make_this_line_a_little_longer
 endm
m19 macro
 m18 padding_to_make_this_line_a_little_longer
 m18 padding_to_make_this_line_a_little_longer
 endm
m20 macro
 m19 padding_to_make_this_line_a_little_longer
 m19 padding_to_make_this_line_a_little_longer
 endm
m21 macro
 m20 padding_to_make_this_line_a_little_longer
 m20 padding_to_make_this_line_a_little_longer
 endm
m22 macro
 m21 padding_to_make_this_line_a_little_longer
 m21 padding_to_make_this_line_a_little_longer
 endm
m23 macro
 m22 padding_to_make_this_line_a_little_longer
 m22 padding_to_make_this_line_a_little_longer
 endm
m24 macro
 m23 padding_to_make_this_line_a_little_longer
 m23 padding_to_make_this_line_a_little_longer
 endm
m25 macro
 m24 padding_to_make_this_line_a_little_longer
 m24 padding_to_make_this_line_a_little_longer
 endm
m26 macro
 m25 padding_to_make_this_line_a_little_longer
 m25 padding_to_make_this_line_a_little_longer
 endm
m27 macro
 m26 padding_to_make_this_line_a_little_longer
 m26 padding_to_make_this_line_a_little_longer
 endm
m28 macro
 m27 padding_to_make_this_line_a_little_longer
 m27 padding_to_make_this_line_a_little_longer
 endm
m29 macro
 m28 padding_to_make_this_line_a_little_longer
 m28 padding_to_make_this_line_a_little_longer
 endm
m30 macro
 m29 padding_to_make_this_line_a_little_longer
 m29 padding_to_make_this_line_a_little_longer
 endm
m31 macro
 m30 padding_to_make_this_line_a_little_longer
 m30 padding_to_make_this_line_a_little_longer
 endm
m32 macro
 m31 padding_to_make_this_line_a_little_longer
 m31 padding_to_make_this_line_a_little_longer
 endm
m33 macro
 m32 padding_to_make_this_line_a_little_longer
 m32 padding_to_make_this_line_a_little_longer
 endm
m34 macro
 m33 padding_to_make_this_line_a_little_longer
 m33 padding_to_make_this_line_a_little_longer
 endm
m35 macro
 m34 padding_to_make_this_line_a_little_longer
 m34 padding_to_make_this_line_a_little_longer
 endm
m36 macro
 m35 padding_to_make_this_line_a_little_longer
 m35 padding_to_make_this_line_a_little_longer
 endm
m37 macro
 m36 padding_to_make_this_line_a_little_longer
 m36 padding_to_make_this_line_a_little_longer
 endm
m38 macro
 m37 padding_to_make_this_line_a_little_longer
 m37 padding_to_make_this_line_a_little_longer
 endm
m39 macro
 m38 padding_to_make_this_line_a_little_longer
 m38 padding_to_make_this_line_a_little_longer
 endm
m40 macro
 m39 padding_to_make_this_line_a_little_longer
 m39 padding_to_make_this_line_a_little_longer
 endm
 m40
;;; flags: --raw --max-expansion=1M
;;; status: 1
;;; stderr: --max-expansion
;;; stderr: ^main\.asm\(9\) : ERROR : one source line expands past the limit of 1,048,576 bytes \(--max-expansion\)
;;; messages: 1
