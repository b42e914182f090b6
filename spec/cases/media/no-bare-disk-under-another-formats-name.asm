 rts
;;; run: lwasm-s --disk=game.VDK,A.BIN main.asm
;;; status: 1
;;; stderr: `game.VDK` is named as a VDK image, and that format is not supported
