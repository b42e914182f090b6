 fcb 1,2
;;; run: mkdir shut sticky; echo older > shut/f; echo > sticky/f; chmod 666 */f; chmod 555 shut; chmod 1777 sticky; test $UID = 0 && chown 65534 shut sticky sticky/f && as='setpriv --bounding-set=-dac_override,-fowner,-chown'; $as lwasm-s -r -o shut/f --map=sticky/f main.asm; chmod 755 shut
;;; needs: setpriv
;;; bytes shut/f
01 02
;;; bytes sticky/f
