 rts
;;; needs: setfacl --version
;;; run: umask 022; echo old > out.bin; chmod 600 out.bin; setfacl -m u:1234:rw out.bin && lwasm-s -r -o out.bin main.asm && getfacl -cn out.bin | grep -E '1234|group'
;;; text stdout
user:1234:rw-
group::---
;;; bytes out.bin
39
