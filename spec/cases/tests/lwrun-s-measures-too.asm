 org $1000
start ldx #2
again bsr slow
 leax -1,x
 bne again
 rts
slow mul
 rts
 nop
 end start
;;; run: lwasm-s -o p -m"p.map" --source-map=p.json main.asm && lwrun-s -mp.map -mp.json --profile=- --coverage=lcov.info p && rm p p.*
;;; text stdout
70 cycles

calls  own         total          routine
    1   38  54.3%     70  100.0%  start    main.asm:2
    2   32  45.7%     32   45.7%  slow     main.asm:7

times  cycles         line
    2      22  31.4%  main.asm:7
    2      14  20.0%  main.asm:3
    2      10  14.3%  main.asm:4
    2      10  14.3%  main.asm:8
    2       6   8.6%  main.asm:5
    1       5   7.1%  main.asm:6
    1       3   4.3%  main.asm:2
;;; text lcov.info
TN:
SF:main.asm
DA:2,1
DA:3,2
DA:4,2
DA:5,2
DA:6,1
DA:7,2
DA:8,2
DA:9,0
LF:8
LH:7
end_of_record
