 fill 0,200000
;;; run: mkdir t; TMPDIR=$PWD/t lwasm-s --exec sh build.sh; rmdir t
;;; file build.sh
# The call is still under way while its reader holds back.
TOKEN=made-up TERM=needed lwasm -r -o - main.asm | {
  head -c 1 > /dev/null
  for word in made-up needed; do find t -type f -exec grep -la $word {} + | grep -c .; done
  cat > /dev/null
}
;;; text stdout
0
1
