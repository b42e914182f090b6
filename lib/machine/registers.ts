// The register file: sixteen-bit words, of which a byte register is a half.

/** The first eight are in the order in which `tfr` numbers them. */
export const enum Word {
  D,
  X,
  Y,
  U,
  S,
  PC,
  W,
  V,
  CC,
  /** In its high half, so that it is the base of a direct address. */
  DP,
  MD,
  /** Always 0: the base of an extended address, and the 6309's zero register. */
  Zero,
  Count,
}

export const enum Flag {
  C = 0x01,
  V = 0x02,
  Z = 0x04,
  N = 0x08,
  I = 0x10,
  H = 0x20,
  F = 0x40,
  E = 0x80,
  NZV = N | Z | V,
  NZC = N | Z | C,
  NZVC = N | Z | V | C,
}

/** The bits of the 6309's MD. */
export const enum ModeBit {
  Native = 0x01,
  FirqSavesAll = 0x02,
  IllegalInstruction = 0x40,
  DivisionByZero = 0x80,
}

export const FLAGS = {c: Flag.C, v: Flag.V, z: Flag.Z, n: Flag.N, i: Flag.I, h: Flag.H, f: Flag.F, e: Flag.E};

/** Where a register lies. Its mask and sign let one piece of code work on bytes and on words. */
export interface Register {
  readonly word: Word;
  readonly shift: number;
  readonly mask: number;
  readonly sign: number;
  readonly bits: number;
}

const whole = (word: Word): Register => ({word, shift: 0, mask: 0xffff, sign: 0x8000, bits: 16});
const high = (word: Word): Register => ({word, shift: 8, mask: 0xff, sign: 0x80, bits: 8});
const low = (word: Word): Register => ({word, shift: 0, mask: 0xff, sign: 0x80, bits: 8});

// prettier-ignore
export const R = {
  a: high(Word.D), b: low(Word.D), d: whole(Word.D),
  e: high(Word.W), f: low(Word.W), w: whole(Word.W),
  x: whole(Word.X), y: whole(Word.Y), u: whole(Word.U), s: whole(Word.S), pc: whole(Word.PC), v: whole(Word.V),
  dp: high(Word.DP), cc: low(Word.CC), md: low(Word.MD),
};

export const ZERO = low(Word.Zero);

export type RegisterName = keyof typeof R | 'q';

/** Each register as a number. A value that is set is cut to its register's width. */
export type Registers = Record<RegisterName, number>;

const ONLY_6309 = ['e', 'f', 'w', 'q', 'v', 'md'];

export const REGISTERS = ('a b d e f w q x y u s pc v dp cc md'.split(' ') as RegisterName[]).map((name) => ({
  name,
  bits: name === 'q' ? 32 : R[name].mask === 0xff ? 8 : 16,
  only6309: ONLY_6309.includes(name),
}));
