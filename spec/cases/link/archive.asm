;;; run: lwar-s -c x.a one.txt d/two.txt && lwar-s -a x.a three.txt && lwar-s -l x.a && lwar-s -c -m y.a x.a && lwar-s -n -c z.a d/two.txt && mkdir out && cd out && lwar-s -x ../x.a one.txt
;;; file one.txt
first
;;; file d/two.txt
second
;;; file three.txt
third
;;; text stdout
one.txt: 0006 bytes
d/two.txt: 0007 bytes
three.txt: 0006 bytes
;;; text out/one.txt
first
;;; bytes x.a
4c 57 41 52 31 56 6f 6e 65 2e 74 78 74 00 00 00 00 06 66 69 72 73 74 0a
64 2f 74 77 6f 2e 74 78 74 00 00 00 00 07 73 65 63 6f 6e 64 0a 74 68 72
65 65 2e 74 78 74 00 00 00 00 06 74 68 69 72 64 0a 00
;;; bytes y.a
4c 57 41 52 31 56 6f 6e 65 2e 74 78 74 00 00 00 00 06 66 69 72 73 74 0a
64 2f 74 77 6f 2e 74 78 74 00 00 00 00 07 73 65 63 6f 6e 64 0a 74 68 72
65 65 2e 74 78 74 00 00 00 00 06 74 68 69 72 64 0a 00
;;; bytes z.a
4c 57 41 52 31 56 74 77 6f 2e 74 78 74 00 00 00 00 07 73 65 63 6f 6e 64
0a 00
