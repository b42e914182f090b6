/** The pragmas in force are a set of these bits. */
export const enum Pragma {
  Asm09 = 1 << 0,
  AutoBranchLength = 1 << 1,
  CEscapes = 1 << 2,
  Modern = 1 << 3,
  Compat6800 = 1 << 4,
  CondUndefZero = 1 << 5,
  Convenience6309 = 1 << 6,
  Convenience6809 = 1 << 7,
  CycleDetail = 1 << 8,
  Cycles = 1 << 9,
  CycleTotal = 1 << 10,
  DollarNotLocal = 1 << 11,
  EmulatorExtensions = 1 << 12,
  Export = 1 << 13,
  ForwardRefMax = 1 << 14,
  ImportUndefExport = 1 << 15,
  M80Extensions = 1 << 16,
  NewSource = 1 << 17,
  NoExpandCond = 1 << 18,
  NoIndex0ToNone = 1 << 19,
  NoList = 1 << 20,
  NoListCode = 1 << 21,
  NoOutput = 1 << 22,
  Only6809 = 1 << 23,
  OperandSizeWarning = 1 << 24,
  PcAsPcr = 1 << 25,
  QuickRts = 1 << 26,
  Shadow = 1 << 27,
  SymbolNoCase = 1 << 28,
  TestMode = 1 << 29,
  UndefExtern = 1 << 30,
  NamedArgs = 1 << 31,
}

export const EVERY_PRAGMA = -1;
export const DEFAULT_PRAGMAS: number = Pragma.ForwardRefMax;

// Each name sets its bit. The same name with "no" added or taken away clears it.
const SET_BY: Record<string, Pragma> = {
  '6309conv': Pragma.Convenience6309,
  '6800compat': Pragma.Compat6800,
  '6809conv': Pragma.Convenience6809,
  asm09: Pragma.Asm09,
  autobranchlength: Pragma.AutoBranchLength,
  c: Pragma.Cycles,

  cd: Pragma.CycleDetail,
  cescapes: Pragma.CEscapes,
  condundefzero: Pragma.CondUndefZero,
  ct: Pragma.CycleTotal,
  dollarnotlocal: Pragma.DollarNotLocal,
  emuext: Pragma.EmulatorExtensions,
  export: Pragma.Export,
  forwardrefmax: Pragma.ForwardRefMax,
  importundefexport: Pragma.ImportUndefExport,
  m80ext: Pragma.M80Extensions,
  modern: Pragma.Modern,
  namedargs: Pragma.NamedArgs,
  newsource: Pragma.NewSource,
  nodollarlocal: Pragma.DollarNotLocal,
  noexpandcond: Pragma.NoExpandCond,
  noindex0tonone: Pragma.NoIndex0ToNone,
  nolist: Pragma.NoList,
  nolistcode: Pragma.NoListCode,
  nooldsource: Pragma.NewSource,
  nooutput: Pragma.NoOutput,
  nosymbolcase: Pragma.SymbolNoCase,
  operandsizewarning: Pragma.OperandSizeWarning,
  pcaspcr: Pragma.PcAsPcr,
  qrts: Pragma.QuickRts,
  shadow: Pragma.Shadow,
  symbolnocase: Pragma.SymbolNoCase,
  testmode: Pragma.TestMode,
  undefextern: Pragma.UndefExtern,
};

export interface PragmaSwitch {
  readonly bit: number;
  readonly on: boolean;
}

/** `cc` acts on its own line alone, so it needs no bit. */
export const CLEAR_CYCLE_TOTAL: PragmaSwitch = {bit: 0, on: true};

let allSwitches: Map<string, PragmaSwitch> | undefined;

function switches(): Map<string, PragmaSwitch> {
  if (allSwitches) return allSwitches;
  allSwitches = new Map([
    ['cc', CLEAR_CYCLE_TOTAL],
    ['nocc', {bit: 0, on: false}],
    ['6809', {bit: Pragma.Only6809, on: true}],
    ['6309', {bit: Pragma.Only6809, on: false}],
  ]);
  for (const name in SET_BY) {
    allSwitches.set(name, {bit: SET_BY[name], on: true});
    allSwitches.set(name.startsWith('no') ? name.slice(2) : `no${name}`, {bit: SET_BY[name], on: false});
  }
  return allSwitches;
}

export const findPragma = (name: string): PragmaSwitch | undefined => switches().get(name.toLowerCase());

export const pragmaNames = (): Iterable<string> => switches().keys();

export const switched = (pragmas: number, {bit, on}: PragmaSwitch): number => (on ? pragmas | bit : pragmas & ~bit);

export const isLocalName = (name: string, pragmas: number): boolean =>
  (pragmas & Pragma.DollarNotLocal ? /[@?]/ : /[@?$]/).test(name);

export const chooses6309 = ({bit, on}: PragmaSwitch): boolean => bit === Pragma.Only6809 && !on;

export const isInForce = (pragmas: number, {bit, on}: PragmaSwitch): boolean =>
  ((pragmas & (bit === Pragma.NamedArgs ? bit | Pragma.Modern : bit)) !== 0) === on;

/** A name that turns the bit on, or off. */
export const nameOfSwitch = (bit: number, on: boolean): string | undefined =>
  [...switches()].find(([, other]) => other.bit === bit && other.on === on)?.[0];

/** The name of a pragma that sets one of these bits. */
export const nameOfPragma = (bits: number): string | undefined =>
  Object.keys(SET_BY).find((name) => SET_BY[name] & bits);
