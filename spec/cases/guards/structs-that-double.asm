;;; run: awk 'BEGIN { print "s0 struct\nx rmb 1\n ends"; for (i = 1; i < 40; i++) print "s" i " struct\na s" i - 1 "\nb s" i - 1 "\n ends" }' | lwasm-s --max-expansion=1M
;;; status: 1
;;; stderr: --max-expansion
