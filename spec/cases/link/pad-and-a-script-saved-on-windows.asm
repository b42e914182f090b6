 section a
 fcb 1
 section b
 fcb 2
;;; run: lwasm-s --obj -o a.o main.asm && lwlink-s --raw -s s.link -o out.bin a.o && rm a.o
;;; saved: crlf utf16le
;;; stderr: ^lwlink-s: Warning: raw output closes the gap .*\[section-gap\]$
;;; file s.link
section a load FFFD
  section b load FFFF
pad 4
;;; bytes out.bin
01 02 00 00
