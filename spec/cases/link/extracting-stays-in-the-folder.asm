;;; run: mkdir in; cd in; lwar-s -c ../x.a ../secret && ln -s .. up && lwar-s -c ../y.a up/secret && echo new > ../secret; lwar-s -x ../x.a; lwar-s -x ../y.a; lwar-s -xn ../x.a; rm up ../?.a
;;; stderr: `../secret` would be written outside
;;; stderr: `up/secret` would be written outside
;;; file secret
old
;;; text secret
new
;;; text in/secret
old
