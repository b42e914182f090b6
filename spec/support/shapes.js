// Sources whose time or memory could grow faster than they do, and small ones that multiply.
const LATE = ' pragma autobranchlength,noforwardrefmax\n';
const each = (count, unit) => Array.from({length: count}, (_, i) => unit(i)).join('');
const far = (line) => (n) => `${line.repeat(n)}far equ 5\n`;

/** `size` is for the benchmark's smaller run. A `flat` shape has few symbols. `last` ends the output for any size. */
export const SHAPES = {
  'sections, open branches': {
    size: 6000,
    format: 'obj',
    source: (n) =>
      LATE + each(n, (i) => ` section c${i >> 12}\n beq l${i}\n ldx #d${i}\nl${i} rts\n section data\nd${i} fcb 1\n`),
  },
  'sections, forward sizes': {
    size: 6000,
    format: 'obj',
    source: (n) => `${each(n, (i) => ` section bss\nv${i} rmb size\n section c${i >> 12}\n ldx #v${i}\n`)}size equ 1\n`,
  },
  'orgs, open branches': {
    size: 6000,
    source: (n) => LATE + each(n, (i) => ` beq l${i}\n nop\nl${i} org *+1\n`),
    last: '270212',
  },
  'procs in a recursion': {
    size: 9000,
    source: (n) => `k set ${n}\nm macro\np@ proc\n endproc\nk set k-1\n ifne k\n m\n endc\n endm\n m\n nop\n`,
    last: '12',
  },
  'orgs that go back': {
    size: 1000,
    source: (n) => LATE + each(n, (i) => ` beq b${i}\na${i} beq b${i}\nb${i} org a${i}\n`),
    last: '270027fe',
  },
  'structs, open sizes': {
    size: 6000,
    source: (n) => `${each(n, (i) => `s${i} struct\nf rmb 1\n ends\n zmb size\n`)}size equ 1\n fcb *-${n}\n`,
    last: '0000',
  },
  'module data': {
    size: 6000,
    format: 'os9',
    source: (n) => ` mod 0,0,1,1\n${each(n, (i) => `v${i} rmb size\nx set .\n`)} emod\n fcb x-${n}\nsize equ 1\n`,
    last: '00',
  },
  'a running total': {
    size: 6000,
    source: (n) => `t set 0\n${each(n, (i) => `t set t+s${i}\n`)} fcb t-${n}+7\n${each(n, (i) => `s${i} equ 1\n`)}`,
    last: '07',
  },
  'a running checksum': {
    size: 6000,
    source: (n) => `t set far\n${each(n, (i) => `t set t^s${i}\ns${i} equ 1\n`)} fcb t\nfar equ 5\n`,
    last: '05',
  },
  'one long sum': {
    size: 6000,
    source: (n) => ` fcb 9${each(n, (i) => `+s${i}`)}-${n}\n${each(n, (i) => `s${i} equ 1\n`)}`,
    last: '09',
  },
  'misspelt names': {
    size: 2000,
    fails: true,
    source: (n) => each(n, (i) => `sprite_data_${i} fcb 1\n`) + each(100, (i) => ` fdb sprite_mask_${i}\n`),
  },
  'a scan, an include missing': {
    size: 2000,
    flags: '--dependnoerr',
    fails: true,
    source: (n) => ` include made.inc\n${each(n, (i) => `routine_${i} nop\n ifne DEBUG\n endc\n`)}`,
  },
  'warnings on one line': {
    size: 2000,
    flags: '--warn=all',
    source: (n) => ` fcb 1${each(n, (i) => `,${1000 + i}`)},3\n`,
    last: '03',
  },
  'saved pragmas': {
    size: 20_000,
    source: (n) => `${' *pragmapush c\n'.repeat(n)}${' *pragmapop cd\n'.repeat(n)} fcb 1\n`,
    last: '01',
  },
  'bytes of a forward address': {size: 200_000, flat: true, source: far(' fcb far/256,far&255\n'), last: '0005'},
  'swapped forward words': {size: 200_000, flat: true, source: far(' fdbs far\n'), last: '0500'},
  'forward assertions': {size: 200_000, flat: true, source: far(' assert far>1\n nop\n'), last: '12'},
  'a forward counter': {
    size: 200_000,
    flat: true,
    source: (n) => `x set far\n${far('x set x+256\n fcb x\n')(n)}`,
    last: '05',
  },
  'calls, a forward reference': {
    size: 300_000,
    flat: true,
    source: (n) => `m macro\n fdb far\n endm\n${far(' m\n')(n)}`,
    last: '0005',
  },
};

const doubled = each(14, (i) => `s${i + 1} struct\na s${i}\nb s${i}\n ends\n`);

/** Each must end, one way or the other, in little time and memory. */
export const BOMBS = {
  'data of a forward size': {
    format: 'os9',
    source: ' mod 0,0,1,1\n rept 20000\n rmb later\nx set .\n endr\n emod\nlater equ 1\n',
  },
  assertions: {source: ' rept 5000000\n assert later\n endr\nlater equ 1\n'},
  'doubling structs': {source: `s0 struct\na rmb 1\n ends\n${doubled}${each(1000, (i) => `v${i} s14\n`)}`},
  'open conditionals': {source: ' rept 12000000\n if 1\n endr\n'},
  'open sizes': {source: ' rept 5000000\n rmb later\n endr\nlater equ 1\n'},
  'an empty while': {source: ' while 1\n endw\n'},
  'a while that makes labels': {
    source: ' pragma modern\nn@ var 0\n while 1\nl%[n@] fdb l%[n@+1]\nn@ set n@+1\n endw\n',
  },
  'a local that is passed for ever': {source: ' pragma modern\nm macro a\n m \\a+a@\n endm\n m 1\n'},
  'a list that grows for ever': {source: ' pragma modern\nm macro ...\n m \\*,{a,b}\n endm\n m 1\n'},
  warnings: {source: ' rept 5000000\n msg\n endr\n'},
};
