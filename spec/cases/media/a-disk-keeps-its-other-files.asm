 org $0e00
 fill $39,N
;;; run: t() { imgtool $1 coco_jvc_rsdos d.dsk "${@:2}"; }; { t create && t put notes.txt NOTES.TXT; } > /dev/null && for n in 65000 65001 65002 2294; do echo "-DN=$n --disk=d.dsk,a main.asm"; done | lwasm-s --batch=- && { t get NOTES.TXT notes.out && t get A.BIN a.out; } > /dev/null && lwasm-s -DN=2294 main.asm | cmp - a.out && t dir | grep -c 'A.BIN'; rm d.dsk a.out
;;; needs: imgtool
;;; file notes.txt
kept
;;; text stdout
1
;;; text notes.out
kept
