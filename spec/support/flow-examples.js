// Small programs for `--warn=flow`. `|` ends a line. `;! name` marks one that must get that warning; no other may get any.

const MODULE =
  ' mod eom,name,$11,$81,start,size| org 0|count rmb 1|buffer rmb 20|size equ .|name fcs /m/|table fcb 1,2|start';
const module = (code) => ({source: `${MODULE}|${code}| os9 6| emod|eom equ *`, format: 'os9'});
const object = (source) => ({source, format: 'obj'});
const called = (routine) => ` bsr r| rts|r${routine}`;

export const EXAMPLES = {
  'a push is left': called(' pshs a| rts ;! stack-balance'),
  'too much is pulled': called(' lda ,y| puls x,pc ;! stack-balance'),
  'a routine that nothing calls': 'r pshs a,x| puls d,x,pc ;! stack-balance',
  'the end of a routine that a table leads to': called(' pshs y| jmp [a,x]|one puls y,pc'),
  'room is made and not given back': called(' leas -4,s| leas 2,s| rts ;! stack-balance'),
  'a store that pushes': called(' std ,--s| lda ,s+| rts ;! stack-balance'),
  "the 6309's pushes": `${called(' pshsw| pulsw| bsr q| rts')}|q pshsw| puls a| rts ;! stack-balance`,
  'a frame through U': called(
    ' pshs u| tfr s,u| leas -9,s| bsr q| leas ,u| puls u,pc|q pshs u| ldu ,x| stu ,y| puls u,pc',
  ),
  'a frame that is left wrongly': called(' pshs u| leau ,s| leas b,s| leas -1,u| puls u,pc ;! stack-balance'),
  'a tail call': called(' pshs a| puls a| jmp q|s bsr q| rts|q rts'),
  'a tail call with a push left': called(' pshs a| jmp q|s bsr q| rts|q rts ;! stack-balance'),
  'a callee drops its arguments': called(' pshs d,x| bsr q| rts|q ldx ,s| leas 4,s| stx ,s| rts'),
  'and its caller drops them again': called(
    ' pshs d| bsr q| leas 1,s| rts ;! stack-balance|q puls x| leas 2,s| jmp ,x',
  ),
  'a callee leaves a result': called(' bsr q| puls d,pc|q puls x| pshs d| jmp ,x'),
  'code after data that a callee reads': called(
    ' pshs a| bsr q| fcb 3| rts ;! stack-balance|q ldx ,s| lda ,x+| stx ,s| rts',
  ),
  "a return to the caller's caller": called(' pshs a| bsr q| puls a,pc|q tsta| beq ok| leas 3,s|ok rts'),
  'one that finds no return address': called(' pshs d,x| bsr q| puls d,x,pc|q leas 2,s| rts ;! stack-balance'),
  'a jump through a slot': called(' pshs d,x| ldx ,y| stx 2,s| puls d,pc'),
  'a slot that `pshs pc` makes': called(' pshs a,pc| stx 1,s| beq on| stu 1,s|on puls a,pc'),
  'a return address that is pushed early': called(' leax back,pcr| pshs x| tsta| beq on| incb|on rts|back rts'),
  'a counted number of pushes': called(' ldb #8|more clr ,-s| decb| bne more| leas 8,s| rts'),
  'a loop that pushes and one that pulls': called(' clrb|in pshs a| incb| lsra| bne in|out puls a| decb| bne out| rts'),
  'a push and a pull on one condition': called(' tst ,y| beq a| pshs x|a tst ,y| beq b| puls x|b rts'),
  'a branch to a branch on the same flags': called(' tsta| bmi hop| pshs b| tstb|hop bmi die| puls b,pc|die bra die'),
  'an error exit for any depth': called(
    ' tsta| beq fail| pshs x| tstb| beq fail| puls x,pc|fail lds #$400|idle bra idle',
  ),
  'a loop that may skip its pull': called(' nop|more pshs a ;! stack-paths| decb| bne more| puls a,pc'),
  'a main loop that leaks': 'main pshs a ;! stack-paths| jsr $A000| bra main',
  'a local that moves, in code that never returns':
    ' leas -2,s| tsta| beq on| pshs a|on ldd ,s ;! stack-paths| std ,x|idle bra idle',
  'a swi that stops the program': called(' pshs a| tsta| beq ok| puls a| swi|ok puls a,pc'),
  'an interrupt handler': 'irq pshs a| rti ;! stack-balance',
  'a frame that is built for rti': called(' pshs x| pshs cc| rti'),
  recursion: called(' pshs a| deca| beq out| bsr r|out puls a,pc'),

  'a count in U': ' ldu #9|more sta ,x+| leau -1,u| bne more ;! branch-flags| rts',
  'a count in U, tested at the top': ' nop|more leau -1,u| beq out ;! branch-flags| sta ,x+| bra more|out rts',
  'a pointer in U': 'more lda ,x+| sta ,u| leau -1,u| bne more| rts',
  'a pointer for a callee': 'more jsr $A000| leau -5,u| bcs more| rts',
  'leax sets only Z': 'more leax -1,x| bpl more ;! branch-flags| rts',
  'dec sets no carry': 'more decb| bcc more ;! branch-flags| rts',
  'a load between a compare and its branch': ' cmpa #5| ldb #0| beq out ;! branch-flags| incb|out rts',
  'a load that keeps the carry': ' cmpa #5| ldb #0| bcs out| incb|out rts',
  'a flag that was just cleared': ' tsta| bvs out ;! branch-flags| incb|out rts',
  'a setting that is tested': ' lda #0| bne out| incb|out rts',
  'a branch that is always taken, before data': 'top ldb #1| bne top| fcc "x"',

  'a loop before data': 'more deca| bne more ;! runs-into-data|table fcb 1,2,3| rts',
  'code before reserved space': ' sta var ;! runs-into-data|var rmb 1| rts',
  'a call before data': ' bsr q ;! runs-into-data| fcc "x"|q rts',
  'a call of something unknown before data': ' jsr $A000| fcc "x"| rts',
  'opcodes as numbers': called(' pshs a| fcb $A6,$00| fcb $11,$3D,1| rts ;! stack-balance'),
  'a system call as numbers': called(' pshs a| fcb $10,$3F,$8E| rts ;! stack-balance'),
  'an opcode that skips a pull': called(' pshs x| fcb $8C| puls x| rts ;! stack-balance'),
  'a software interrupt and its byte': ' swi| fcb 3| rts',
  'a module that does not exit': {...module(' clrb'), source: `${MODULE} os9 $8A ;! runs-into-data| emod|eom equ *`},
  'code at two origins': ' org $100| nop| org $200| fcc "x"',

  'B is overwritten by ldd': ' ldb 3,u ;! unread-load| ldd #1| rts',
  'a load for its flags': ' pshs a| lda ,y| puls a| beq out| incb|out rts',
  'a load of which half is used': ' ldd ,x| lda #1| std ,y| rts',
  'reads of devices': ' lda $FF02| ldd #1| std ,y| ldx #$FF20| lda 2,x| lda #1| rts',
  'A in place of B': ' lda 1,y ;! unread-load| lda 2,y| mul| rts',
  'a read that is left over': ' lda 1,y| ldb #2|more lda ,x+| decb| bne more| rts',
  'a load that steps': ' lda ,x+| lda ,x+| rts',

  'a call by its absolute address': module(' jsr >sub ;! module-address| bra on|sub rts|on clrb'),
  'code in the direct page': module(' lda table+1 ;! module-address'),
  'code through U': module(' lda table,u ;! module-address'),
  'data through PC': module(' leax buffer,pcr ;! module-address'),
  'data at an absolute address': module(' sta >count ;! module-address'),
  'an offset as a pointer': module(' ldx #buffer ;! module-address| clr ,x'),
  'offsets as offsets': module(
    ' ldx #buffer| leax d,x| ldy #size| ldd #table| std ,x| lda <count| ldb buffer,u| stb table,x| ldu #eom',
  ),
  'a module at a known address': module(
    ' ldx #$4000+table| jsr $4000+sub| bra on|sub pshs a| rts ;! stack-balance|on clrb',
  ),
  'a linked module': object(
    ' section __os9|type equ 1| section bss|var rmb 1| section code|go ldx #text ;! module-address| leay var,pcr ;! module-address| lda var,u| rts|text fcb 1',
  ),

  imports: object(
    'far import|size import| section code|r export|r pshs x| lbsr far| leas -size,s| leas size,s| puls x| jmp far',
  ),
  'a call into another section': object(
    ' section a|r export|r pshs d| lbsr q| puls d,pc ;! stack-balance| section b|q puls x| leas 1,s| jmp ,x',
  ),
  'a section that goes on': object(' section code|r pshs a| section data| fcb 1| section code| rts ;! stack-balance'),
  'banks that share addresses':
    ' org $100|r pshs d| jsr two| jsr one| rts| org $4000|one rts| org $4000|two puls x| leas 2,s| jmp ,x',
  'a phase': ' org $100| phase $8000| jsr r| rts|r pshs a| jmp on|on rts ;! stack-balance| dephase',
  'an operand that the program changes': called(' stb drop+2| pshs x|drop leas <0,s| rts'),

  'an excused line': called(' pshs a| rts flow-ok'),
  'an excused push': called(' pshs a ; flow-ok(stack-balance)| rts'),
  'an excuse for another warning': called(' pshs a| rts flow-ok(unread-load) ;! stack-balance'),
  'an excuse on the line before': '* flow-ok| lda #1| lda #2| ldb #1 ;! unread-load| ldb #2| rts',
  'an excused macro call': 'm macro| lda #1| lda #2| sta ,x| endm| m ; flow-ok| ldb #1 ;! unread-load| ldb #2| rts',
  'an excused routine':
    ' bsr r| bsr q| rts|* flow-ok-routine|r pshs a| lda #1| lda #2| rts|q pshs a| rts ;! stack-balance',
};

/** What `stack(r)` is, or what its error must say. */
export const DEPTHS = {
  'the deeper of two paths': [7, 'r tsta| beq out| pshs x| bsr q| puls x|out rts|q pshs a,x| puls a,x,pc'],
  'a tail call': [3, 'q leas -3,s| leas 3,s| rts|r pshs a| puls a| jmp q'],
  'a frame': [12, 'r pshs u| leau ,s| leas -10,s| leas ,u| puls u,pc'],
  'data after a call': [6, 'r bsr q| fcn "x"| pshs d,x,y| puls d,x,y,pc|q puls x|more lda ,x+| bne more| jmp ,x'],
  'a call in the direct page': [3, ' setdp $20| org $2000|q pshs a| puls a,pc|r jsr q| rts'],
  'its own bank': [4, ' org $4000|s bsr t| rts|t rts| org $4000|r bsr q| rts|q pshs x| puls x,pc'],
  'a ring of calls': [/`bsr` at `q` is recursive/, 'r bsr q| rts|q bsr r| rts'],
  'a computed call': [/`jsr` at `r\+1` goes to code that is not known/, 'r nop| jsr ,x| rts'],
  'a call into either of two banks': [/`jsr` at `r`/, ' org $100|r jsr one| rts| org $4000|one rts| org $4000|two rts'],
  'a software interrupt': [/`swi` at `r`/, 'r swi| rts'],
  'a loop that pushes': [/`bne` at `r\+3` closes a loop/, 'r pshs a| decb| bne r| rts'],
  'a size in a register': [/`leas` at `r` gives S a value/, 'r leas b,s| rts'],
  'a jump by rts': [/`rts` at `r\+2`/, 'r pshs x| rts'],
  data: [/needs the address of an instruction/, 'r fcb 1'],
};
