tree function n,if(n,tree(n-1)+tree(n-1),1)
 fcb tree(100)
;;; flags: --raw --max-expansion=1M
;;; status: 1
;;; stderr: main.asm\(2\) : ERROR : `tree` takes more steps than the limit allows
