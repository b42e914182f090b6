 section <script>&"
 nop
;;; run: lwasm-s --obj main.asm | lwlink-s -o /dev/null --memory-map=m.svg - && grep -o '>[^<]*script[^<]*<' m.svg; rm m.svg
;;; text stdout
>&#60;script&#62;&#38;&#34;<
