{{c2a0c2a0}}lda{{c2a0}}#1{{c2a0}}comment
{{c2a0}}fcc "{{c2a0}}"
;;; bytes out.bin
86 01 c2 a0
