// What each instruction reads and writes, and what it does to the stack and to the flow of control.
import {type Instruction, INSTRUCTIONS} from './instructions.js';

/** The flags, as the bits of CC, and the registers. A set of them is a number. */
export const enum Part {
  None = 0,
  Carry = 1 << 0,
  Overflow = 1 << 1,
  Zero = 1 << 2,
  Negative = 1 << 3,
  HalfCarry = 1 << 5,
  CC = 0xff,
  A = 1 << 8,
  B = 1 << 9,
  E = 1 << 10,
  F = 1 << 11,
  X = 1 << 12,
  Y = 1 << 13,
  U = 1 << 14,
  S = 1 << 15,
  V = 1 << 16,
  DP = 1 << 17,
  MD = 1 << 18,
  PC = 1 << 19,
  /** What an address or an index points at. The bytes that a push or pull moves do not count. */
  Memory = 1 << 20,
  D = A | B,
  W = E | F,
  Q = D | W,
  /** What an interrupt saves. */
  State = CC | Q | X | Y | U | DP,
}

export const enum Control {
  Next,
  /** To its target or to the next instruction, by the flags that it reads. */
  Branch,
  Jump,
  Call,
  Return,
  /** A software interrupt, whose handler may read and write any register. */
  Trap,
  ReturnFromInterrupt,
  Halt,
}

/** What holds for a mnemonic, whatever its operand. */
export interface Effects {
  readonly reads: number;
  readonly writes: number;
  /**
   * For H, N, Z, V and C in turn: `-` is kept, `*` follows the result, `0` and `1` are cleared and set, and
   * `?` is undefined. The flags that only an operand names, as in `puls cc` or `orcc #1`, count as kept.
   */
  readonly flags: string;
  /** Those that `flags` gives as `0`, and as `1`. */
  readonly clears: number;
  readonly sets: number;
  readonly control: Control;
  /** The bytes that it pushes on S, or less those that it pulls. For `rti` and a trap that depends on the mode. */
  readonly pushes: number;
}

/** What it reads, what it writes, its flags. `r` is the register that ends the mnemonic or, if none does, memory. */
type Row = readonly [reads: string, writes: string, flags?: string, control?: Control, pushes?: number];

const KEPT = '-----';
const FLAGS_IN_ORDER = [Part.HalfCarry, Part.Negative, Part.Zero, Part.Overflow, Part.Carry];

// prettier-ignore
const PARTS: Readonly<Partial<Record<string, number>>> = {
  a: Part.A, b: Part.B, d: Part.D, e: Part.E, f: Part.F, w: Part.W, q: Part.Q,
  x: Part.X, y: Part.Y, u: Part.U, s: Part.S, v: Part.V, dp: Part.DP,
  pc: Part.PC, cc: Part.CC, md: Part.MD, state: Part.State, m: Part.Memory,
  H: Part.HalfCarry, N: Part.Negative, Z: Part.Zero, V: Part.Overflow, C: Part.Carry,
};

export const partNamed = (name: string): number => PARTS[name] ?? Part.None;

/** Only arithmetic on a byte touches H. */
const BY_STEM: Readonly<Record<string, Row>> = {
  ld: ['m', 'r', '-**0-'],
  st: ['r', 'm', '-**0-'],
  clr: ['', 'r', '-0100'],
  tst: ['r', '', '-**0-'],
  com: ['r', 'r', '-**01'],
  neg: ['r', 'r', '?****'],
  'inc dec': ['r', 'r', '-***-'],
  'asl lsl': ['r', 'r', '?****'],
  asr: ['r', 'r', '?**-*'],
  lsr: ['r', 'r', '-0*-*'],
  rol: ['r C', 'r', '-****'],
  ror: ['r C', 'r', '-**-*'],
  add: ['r m', 'r', '*****'],
  adc: ['r m C', 'r', '*****'],
  sub: ['r m', 'r', '?****'],
  sbc: ['r m C', 'r', '?****'],
  cmp: ['r m', '', '?****'],
  'and or eor': ['r m', 'r', '-**0-'],
  bit: ['r m', '', '-**0-'],
};

const BY_NAME: Readonly<Record<string, Row>> = {
  leax: ['', 'x', '--*--'],
  leay: ['', 'y', '--*--'],
  leau: ['', 'u'],
  leas: ['', 's'],
  abx: ['x b', 'x'],
  cpx: ['x m', '', '-****'],
  daa: ['a H C', 'a', '-**?*'],
  sex: ['b', 'a', '-**--'],
  sexw: ['w', 'd', '-**--'],
  mul: ['d', 'd', '--*-*'],
  muld: ['d m', 'q', '-**--'],
  divd: ['d m', 'd', '-****'],
  divq: ['q m', 'q', '-****'],
  'aim oim eim': ['m', 'm', '-**0-'],
  tim: ['m', '', '-**0-'],
  'addr subr cmpr': ['', '', '-****'],
  'adcr sbcr': ['C', '', '-****'],
  'andr orr eorr': ['', '', '-**0-'],
  'tfm copy copy- imp exp': ['w m', 'w m', '--?--'],
  'band biand bor bior beor bieor ldbt': ['m', ''],
  stbt: ['m', 'm'],
  bitmd: ['md', 'md', '--*--'],
  ldmd: ['', 'md'],
  'nop sync tfr exg andcc orcc brn log break': ['', ''],
  'pshs puls': ['s', 's'],
  'pshu pulu': ['u', 'u'],
  pshsw: ['s w', 's', KEPT, Control.Next, 2],
  pulsw: ['s', 's w', KEPT, Control.Next, -2],
  pshuw: ['u w', 'u'],
  puluw: ['u', 'u w'],
  cwai: ['s state', ''],
  'bra jmp': ['', '', KEPT, Control.Jump],
  'bsr jsr': ['s', 's', KEPT, Control.Call, 2],
  rts: ['s', 's', KEPT, Control.Return, -2],
  'swi swi2 swi3': ['s state', 's cc', KEPT, Control.Trap],
  rti: ['s', 's state', '*****', Control.ReturnFromInterrupt],
  'hcf reset': ['', '', KEPT, Control.Halt],
  'bcc bcs': ['C', '', KEPT, Control.Branch],
  'bne beq': ['Z', '', KEPT, Control.Branch],
  'bvc bvs': ['V', '', KEPT, Control.Branch],
  'bpl bmi': ['N', '', KEPT, Control.Branch],
  'bhi bls': ['Z C', '', KEPT, Control.Branch],
  'bge blt': ['N V', '', KEPT, Control.Branch],
  'bgt ble': ['N Z V', '', KEPT, Control.Branch],
};

function rowFor(name: string, table: Readonly<Record<string, Row>>): Row | undefined {
  return Object.entries(table).find(([names]) => names.split(' ').includes(name))?.[1];
}

function effectsIn([reads, writes, flags = KEPT, control = Control.Next, pushes = 0]: Row, target = 'm'): Effects {
  const parts = (names: string): number =>
    names.split(' ').reduce((set, name) => set | partNamed(name === 'r' ? target : name), 0);
  if (!'mabef'.includes(target)) flags = `-${flags.slice(1)}`;
  const marked = (marks: string): number =>
    FLAGS_IN_ORDER.reduce((set, flag, i) => (marks.includes(flags[i]) ? set | flag : set), 0);
  return {
    reads: parts(reads),
    writes: parts(writes) | marked('*01?'),
    flags,
    clears: marked('0'),
    sets: marked('1'),
    control,
    pushes,
  };
}

function effectsFor({names: [name], syntax}: Instruction): Effects {
  const whole = rowFor(syntax === 'branch' ? name.replace(/^l/, '') : name, BY_NAME) ?? rowFor(name, BY_STEM);
  return whole ? effectsIn(whole) : effectsIn(rowFor(name.slice(0, -1), BY_STEM) as Row, name.at(-1));
}

const known = new Array<Effects | undefined>(INSTRUCTIONS.length).fill(undefined);

/** A mnemonic that a pragma adds as short for others has none of its own: decode its `sequence`. */
export function effectsOf(instruction: Instruction): Effects | undefined {
  return (
    known[instruction.id] ??
    (instruction.syntax === 'sequence' ? undefined : (known[instruction.id] = effectsFor(instruction)))
  );
}
