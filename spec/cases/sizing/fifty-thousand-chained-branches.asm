;;; run: awk 'BEGIN { print " pragma noforwardrefmax,autobranchlength"; for (i = 0; i < 50000; i++) print "l" i " bne m" i + 1 "\n zmb 62\nm" i " zmb 1"; print "m50000" }' > big.asm && lwasm-s -r -o o big.asm && wc -c < o | tr -d ' ' && rm big.asm o
;;; text stdout
3250000
