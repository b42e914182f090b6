 fcb 5
;;; needs: setpriv --regid=1234 --clear-groups true
;;; run: lwasm-s --exec sh build.sh
;;; file build.sh
setpriv --regid=1234 --clear-groups lwasm -r -o out.bin main.asm; ls -ln out.bin | awk '{print $4}'
# A process of its own cannot start with these options.
NODE_OPTIONS=--no-such-flag setpriv --groups=1234 lwasm -V 2> /dev/null || echo alone
setpriv --reuid=1234 --regid=1234 --clear-groups sh -c 'test -x "$(command -v lwasm)"' && echo found
;;; text stdout
1234
alone
found
;;; bytes out.bin
05
