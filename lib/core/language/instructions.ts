// The 6809 and 6309 instruction sets, built from the regular structure of their opcode maps.
import {Pragma} from './pragmas.js';
import {Trait} from './traits.js';

/** What may follow a mnemonic. */
export type Syntax =
  | 'inherent'
  | 'sequence'
  | 'memory'
  | 'maskedMemory'
  | 'indexed'
  | 'branch'
  | 'immediate'
  | 'setFlags'
  | 'clearFlags'
  | 'systemStack'
  | 'userStack'
  | 'registerPair'
  | 'blockPair'
  | 'blockTransfer'
  | 'bitTransfer';

/**
 * The least cycles on a 6809, or a 6309 that emulates one, and on a 6309 in native mode. For a memory
 * instruction, they are those of its direct form.
 */
export type Timing = readonly [emulated: number, native: number, only?: Trait];

export const NO_OPCODE = -1;
export const RTS = 0x39;

export class Instruction {
  /** Its index in `INSTRUCTIONS`. */
  id = 0;
  /** The only opcode, or that of the immediate form or of the short branch. Includes any page byte. */
  opcode: number = NO_OPCODE;
  direct: number = NO_OPCODE;
  indexed: number = NO_OPCODE;
  extended: number = NO_OPCODE;
  long: number = NO_OPCODE;
  /** Bytes of an immediate operand, or of a branch's offset as the mnemonic is spelled. */
  operandBytes = 1;
  /** The code, in hexadecimal, that a mnemonic added by a pragma is short for. */
  sequence = '';
  traits = 0;
  requires = 0;

  constructor(
    readonly names: readonly string[],
    readonly syntax: Syntax,
    readonly timing: Timing,
  ) {}
}

export const INSTRUCTIONS: Instruction[] = [];

export const opcodeSize = (opcode: number): number => (opcode > 0xff ? 2 : 1);

const only6309 = (emulated: number, native: number): Timing => [emulated, native, Trait.Only6309];
const UNTIMED: Timing = [0, 0];

function define(names: string, syntax: Syntax, opcode: number, timing: Timing): Instruction {
  const instruction = new Instruction(names.includes(' ') ? names.split(' ') : [names], syntax, timing);
  instruction.id = INSTRUCTIONS.push(instruction) - 1;
  instruction.opcode = opcode;
  instruction.traits = timing[2] ?? Trait.None;
  return instruction;
}

const inherent = (names: string, opcode: number, timing: Timing): Instruction => define(names, 'inherent', opcode, timing);

/** `column` is the opcode of the immediate form, which exists if `immediateBytes` is not 0. */
function register(names: string, column: number, immediateBytes: number, timing: Timing): Instruction {
  const instruction = define(names, 'memory', immediateBytes ? column : NO_OPCODE, timing);
  instruction.operandBytes = immediateBytes;
  instruction.direct = column + 0x10;
  instruction.indexed = column + 0x20;
  instruction.extended = column + 0x30;
  return instruction;
}

function inMemory(names: string, direct: number, timing: Timing, syntax: Syntax = 'memory'): void {
  const instruction = define(names, syntax, NO_OPCODE, timing);
  instruction.direct = direct;
  instruction.indexed = direct + 0x60;
  instruction.extended = direct + 0x70;
}

function branch(stems: string, short: number, long: number, shortTiming: Timing, longTiming: Timing): void {
  define(stems, 'branch', short, shortTiming).long = long;
  const spelledLong = define(`l${stems.replace(' ', ' l')}`, 'branch', short, longTiming);
  spelledLong.long = long;
  spelledLong.operandBytes = 2;
}

/** Mnemonics that a pragma adds, each short for the code given here in hexadecimal, with its cycles. */
function sequences(requires: number, rows: Record<string, readonly [string, number]>): void {
  for (const names in rows) {
    const {0: code, 1: cycles} = rows[names];
    const instruction = define(names, 'sequence', NO_OPCODE, [cycles, cycles]);
    instruction.sequence = code;
    instruction.requires = requires;
  }
}

// These come first: in 6809 mode they stand in for the 6309 instructions of the same names.
sequences(Pragma.Convenience6809 | Pragma.Only6809, {
  'asld lsld': ['5849', 4], asrd: ['4756', 4], lsrd: ['4456', 4], clrd: ['4f5f', 4], comd: ['4353', 4],
  negd: ['435383ffff', 8], tstd: ['ed7e', 6],
});
sequences(Pragma.Convenience6309, {
  asrq: ['10471056', 4], lsrq: ['10441056', 4], clrq: ['104f105f', 4], comq: ['10431053', 4],
  lsle: ['1030ee', 4], lslf: ['1030ff', 4], lslq: ['1030661049', 6], tstq: ['10ed7c', 9],
  nege: ['1032ce', 4], negf: ['1032cf', 4], negw: ['1032c6', 4], negq: ['104310531031c61031c0', 12],
});
sequences(Pragma.Compat6800, {
  aba: ['3404abe0', 12], sba: ['3404a0e0', 12], cba: ['3404a1e0', 12], wai: ['3cff', 22],
  clc: ['1cfe', 3], clv: ['1cfd', 3], cli: ['1cef', 3], clf: ['1cbf', 3], clif: ['1caf', 3],
  sec: ['1a01', 3], sev: ['1a02', 3], sei: ['1a10', 3], sef: ['1a40', 3], seif: ['1a50', 3],
  inx: ['3001', 5], iny: ['3121', 5], ins: ['3261', 5], dex: ['301f', 5], dey: ['313f', 5], des: ['327f', 5],
  tab: ['1f894d', 8], tba: ['1f984d', 8], tap: ['1f8a', 6], tpa: ['1fa8', 6], tsx: ['1f41', 6], txs: ['1f14', 6],
});
register('cpx', 0x8c, 2, [6, 4]).requires = Pragma.Compat6800;
inherent('log', 0x103e, UNTIMED).requires = Pragma.EmulatorExtensions;
inherent('break', 0x113e, UNTIMED).requires = Pragma.EmulatorExtensions;
inherent('hcf rhf', 0x14, [4, 4]).traits = Trait.Only6809;
inherent('reset', 0x3e, UNTIMED).traits = Trait.Only6809;

// One-operand arithmetic: the low four bits name the operation, the rest its target.
const UNARY: Record<string, number> = {neg: 0, com: 3, lsr: 4, ror: 6, asr: 7, asl: 8, lsl: 8, rol: 9, dec: 10, inc: 12, tst: 13, clr: 15};
const UNARY_TARGETS: readonly (readonly [string, number, Timing, string?])[] = [
  ['a', 0x40, [2, 1]],
  ['b', 0x50, [2, 1]],
  ['d', 0x1040, only6309(3, 2)],
  ['w', 0x1050, only6309(3, 2), 'com lsr ror rol dec inc tst clr'],
  ['e', 0x1140, only6309(3, 2), 'com dec inc tst clr'],
  ['f', 0x1150, only6309(3, 2), 'com dec inc tst clr'],
];
for (const stem in UNARY) inMemory(stem, UNARY[stem], stem === 'tst' ? [6, 4] : [6, 5]);
for (const [suffix, row, timing, only] of UNARY_TARGETS) {
  for (const stem of only?.split(' ') ?? Object.keys(UNARY)) inherent(stem + suffix, row + UNARY[stem], timing);
}
inMemory('jmp', 0x0e, [3, 2]);
for (const [name, direct] of Object.entries({oim: 1, aim: 2, eim: 5, tim: 11})) {
  inMemory(name, direct, name === 'tim' ? only6309(4, 4) : only6309(6, 6), 'maskedMemory');
}

// Register and memory, laid out the same way.
const BINARY: Record<string, number> = {sub: 0, cmp: 1, sbc: 2, and: 4, bit: 5, ld: 6, st: 7, eor: 8, adc: 9, or: 10, add: 11};
const BINARY_TARGETS: readonly (readonly [string, number, number, Timing, string?])[] = [
  ['a', 0x80, 1, [4, 3]],
  ['b', 0xc0, 1, [4, 3]],
  ['d', 0x1080, 2, only6309(7, 5), 'sbc and bit eor adc or'],
  ['w', 0x1080, 2, only6309(7, 5), 'sub cmp add'],
  ['w', 0x1080, 2, only6309(6, 5), 'ld st'],
  ['e', 0x1180, 1, only6309(5, 4), 'sub cmp ld st add'],
  ['f', 0x11c0, 1, only6309(5, 4), 'sub cmp ld st add'],
];
for (const [suffix, row, bytes, timing, only] of BINARY_TARGETS) {
  for (const stem of only?.split(' ') ?? Object.keys(BINARY)) {
    register(stem + suffix, row + BINARY[stem], stem === 'st' ? 0 : bytes, timing);
  }
}
for (const [suffix, load] of Object.entries({d: 0xcc, x: 0x8e, u: 0xce, y: 0x108e, s: 0x10ce})) {
  const timing: Timing = load > 0xff ? [6, 5] : [5, 4];
  register(`ld${suffix}`, load, 2, timing);
  register(`st${suffix}`, load + 1, 0, timing);
}
for (const [name, column] of Object.entries({
  subd: 0x83, addd: 0xc3, cmpx: 0x8c, cmpd: 0x1083, cmpy: 0x108c, cmpu: 0x1183, cmps: 0x118c,
})) {
  register(name, column, 2, column > 0xff ? [7, 5] : [6, 4]);
}
register('jsr', 0x8d, 0, [7, 6]);
register('ldq', 0x10cc, 4, only6309(8, 7)).opcode = 0xcd;
register('stq', 0x10cd, 0, only6309(8, 7));
register('divd', 0x118d, 1, only6309(27, 26));
register('divq', 0x118e, 2, only6309(36, 35));
register('muld', 0x118f, 2, only6309(30, 29));
[...'xysu'].forEach((suffix, i) => (define(`lea${suffix}`, 'indexed', NO_OPCODE, [4, 4]).indexed = 0x30 + i));

branch('bra', 0x20, 0x16, [3, 3], [5, 4]);
branch('bsr', 0x8d, 0x17, [7, 6], [9, 7]);
'brn,bhi,bls,bcc bhs,bcs blo,bne,beq,bvc,bvs,bpl,bmi,bge,blt,bgt,ble'
  .split(',')
  .forEach((stems, i) => branch(stems, 0x21 + i, 0x1021 + i, [3, 3], [5, 5]));

inherent('nop', 0x12, [2, 1]);
inherent('sync', 0x13, [4, 3]);
inherent('sexw', 0x14, only6309(4, 4));
inherent('daa', 0x19, [2, 1]);
inherent('sex', 0x1d, [2, 1]);
inherent('rts', RTS, [5, 4]);
inherent('abx', 0x3a, [3, 1]);
inherent('rti', 0x3b, [6, 6]);
inherent('mul', 0x3d, [11, 10]);
inherent('swi', 0x3f, [19, 21]);
inherent('swi2', 0x103f, [20, 22]);
inherent('swi3', 0x113f, [20, 22]);
['pshsw', 'pulsw', 'pshuw', 'puluw'].forEach((name, i) => inherent(name, 0x1038 + i, only6309(6, 6)));

define('orcc', 'setFlags', 0x1a, [3, 3]);
define('andcc', 'clearFlags', 0x1c, [3, 3]);
define('cwai', 'clearFlags', 0x3c, [20, 22]);
define('bitmd', 'immediate', 0x113c, only6309(4, 4));
define('ldmd', 'immediate', 0x113d, only6309(5, 5));
define('pshs', 'systemStack', 0x34, [5, 4]);
define('puls', 'systemStack', 0x35, [5, 4]);
define('pshu', 'userStack', 0x36, [5, 4]);
define('pulu', 'userStack', 0x37, [5, 4]);
define('exg', 'registerPair', 0x1e, [8, 5]);
define('tfr', 'registerPair', 0x1f, [6, 4]);
define('tfm', 'blockTransfer', 0x1138, only6309(6, 6));
['copy copy+ tfrp', 'copy- tfrm', 'imp implode tfrs', 'exp expand tfrr']
  .forEach((names, i) => define(names, 'blockPair', 0x1138 + i, only6309(6, 6)));
['addr', 'adcr', 'subr', 'sbcr', 'andr', 'orr', 'eorr', 'cmpr']
  .forEach((name, i) => define(name, 'registerPair', 0x1030 + i, only6309(4, 4)));
['band', 'biand', 'bor', 'bior', 'beor', 'bieor', 'ldbt']
  .forEach((name, i) => define(name, 'bitTransfer', 0x1130 + i, only6309(7, 6)));
define('stbt', 'bitTransfer', 0x1137, only6309(8, 7));
