import type {Origin} from '../diagnostics/place.js';
import {Pragma} from '../language/pragmas.js';
import {HEAP} from '../storage/arena.js';
import {Catalog} from '../storage/catalog.js';
import {IntTable} from '../storage/int-table.js';
import {bytesOf} from '../text/text.js';
import {SumPool} from './storage.js';
import {Sum, type Value} from './sum.js';
import {SymbolNames} from './symbol-names.js';

export const enum SymbolFlag {
  Defined = 1 << 0,
  /** Defined by `set`, so it may be defined again. */
  Variable = 1 << 1,
  IgnoresCase = 1 << 2,
  /** Defined under `nolist`. */
  Unlisted = 1 << 3,
  /** `Column.Value` refers to the pool. */
  Pooled = 1 << 4,
  UsedBeforeDefined = 1 << 5,
  /** Another spelling of a symbol that ignores case. `Column.Value` is that symbol. */
  Alias = 1 << 6,
  MayHaveTwin = 1 << 7,
  /** Defined by a line of a macro or repeat. */
  InExpansion = 1 << 8,
  /** The value is `Column.Value` plus the unknown in `Column.Base`, as most addresses are. */
  Based = 1 << 9,
  /** Some line refers to it. */
  Used = 1 << 10,
  /** By `var`, so that the rounds of a loop share it. */
  Declared = 1 << 11,
}

const enum Column {
  Flags,
  Value,
  Base,
  Section,
  File,
  Line,
  Width,
}

/** The flags that a new definition leaves as they are. */
const LASTING =
  SymbolFlag.UsedBeforeDefined |
  SymbolFlag.Used |
  SymbolFlag.MayHaveTwin |
  SymbolFlag.IgnoresCase |
  SymbolFlag.Declared;

/** Above its flags, a symbol keeps the low bits of its stretch. */
const STRETCH_SHIFT = 12;

/** Where and under which pragmas a symbol is defined. */
export interface DefiningLine {
  readonly file: string;
  readonly number: number;
  readonly pragmas: number;
  readonly origin?: Origin;
}

/** A symbol as one definition left it. */
export interface SymbolVersion {
  readonly symbol: number;
  readonly value: Value;
  readonly flags: number;
  readonly section: number;
}

const BRANCH_POINT = bytesOf('?');

const PLACEHOLDER = bytesOf('??');

let spelling = new Uint8Array(64);

/** Returns where the text ends. */
function spell(text: string, at: number): number {
  const bytes = spelling;
  const {length} = text;
  for (let i = 0; i < length; i++) bytes[at + i] = text.charCodeAt(i);
  return at + length;
}

/** What each symbol stands for. */
export class SymbolTable {
  readonly names: SymbolNames;
  private readonly rows: IntTable;
  private readonly pool = new SumPool();
  /** Those that symbols were defined in. */
  private readonly files = new Catalog<string>();
  /** The versions that `set` has replaced, oldest first, if a report wants them. */
  readonly replaced: SymbolVersion[] = [];
  /** Symbols defined while another spelling of their name was already known, in that order. */
  readonly spellingOrder: number[] = [];
  /** Grows whenever a symbol that was used early gets a value. */
  version = 0;
  /** Grows wherever code starts or ends, and so tells apart labels of banks that share addresses. */
  stretch = 0;
  /** Hears of each spelling that was used early, when it gets its first value. */
  onLateDefinition: (symbol: number) => void = () => undefined;

  constructor(
    private readonly keepsVersions: boolean,
    allocator = HEAP,
  ) {
    this.names = new SymbolNames(allocator, (symbol, mayHaveTwin) => this.added(symbol, mayHaveTwin));
    this.rows = new IntTable(Column.Width, allocator);
  }

  /** For a name that does not stand on a line as it is. It is a byte string, or three that need not be joined. */
  named(name: string, scope: number, pragmas: number, middle = '', ending = ''): number {
    const length = name.length + middle.length + ending.length;
    if (length > spelling.length) spelling = new Uint8Array(length * 2);
    spell(ending, spell(middle, spell(name, 0)));
    return this.names.intern(spelling, 0, length, scope, pragmas);
  }

  /** Branch points are local symbols that no source can name, each in a scope of its own. */
  branchPoint(ordinal: number): number {
    return this.names.intern(BRANCH_POINT, 0, 1, -3 - ordinal, 0);
  }

  /** Likewise a symbol that stands for a value which pass 2 works out. */
  placeholder(): number {
    return this.names.intern(PLACEHOLDER, 0, PLACEHOLDER.length, -3 - this.names.count, 0);
  }

  isBranchPoint(symbol: number): boolean {
    return this.names.scopeOf(symbol) < -1;
  }

  /** The spelling that holds the definition. The methods below take any spelling. */
  canonical(symbol: number): number {
    const {cells} = this.rows;
    const row = symbol * Column.Width;
    return cells[row + Column.Flags] & SymbolFlag.Alias ? cells[row + Column.Value] : symbol;
  }

  flagsOf(symbol: number): number {
    return this.cell(symbol, Column.Flags);
  }

  isDefined(symbol: number): boolean {
    return (this.flagsOf(symbol) & SymbolFlag.Defined) !== 0;
  }

  /** Undefined if the symbol is. */
  valueOf(symbol: number): Value | undefined {
    return this.valueAt(this.canonical(symbol) * Column.Width, 0);
  }

  /** The same, for a line that refers to it. */
  use(symbol: number): Value | undefined {
    return this.valueAt(this.canonical(symbol) * Column.Width, SymbolFlag.Used);
  }

  private valueAt(row: number, mark: number): Value | undefined {
    const {cells} = this.rows;
    const flags = cells[row + Column.Flags];
    if (!(flags & SymbolFlag.Defined)) return undefined;
    if (mark & ~flags) cells[row + Column.Flags] = flags | mark;
    const value = cells[row + Column.Value];
    if (flags & SymbolFlag.Based) return new Sum(value, [cells[row + Column.Base], 1]);
    return flags & SymbolFlag.Pooled ? this.pool.get(value) : value;
  }

  /** Undefined unless the symbol is a number that cannot change. */
  finalValueOf(symbol: number): number | undefined {
    const {cells} = this.rows;
    const row = this.canonical(symbol) * Column.Width;
    const state =
      cells[row + Column.Flags] & (SymbolFlag.Defined | SymbolFlag.Variable | SymbolFlag.Pooled | SymbolFlag.Based);
    return state === SymbolFlag.Defined ? cells[row + Column.Value] : undefined;
  }

  versionOf(symbol: number): SymbolVersion {
    return {
      symbol,
      value: this.valueOf(symbol) ?? 0,
      flags: this.flagsOf(symbol),
      section: this.cell(symbol, Column.Section),
    };
  }

  /** Its line number is 0 if the symbol came from the options. */
  placeOf(symbol: number): {file: string; number: number} {
    return {file: this.files.get(this.cell(symbol, Column.File)), number: this.cell(symbol, Column.Line)};
  }

  noteUse(symbol: number): void {
    this.rows.cells[this.canonical(symbol) * Column.Width + Column.Flags] |= SymbolFlag.Used;
  }

  declare(symbol: number): void {
    this.rows.cells[this.canonical(symbol) * Column.Width + Column.Flags] |= SymbolFlag.Declared;
  }

  noteEarlyUse(symbol: number): void {
    this.rows.cells[symbol * Column.Width + Column.Flags] |= SymbolFlag.UsedBeforeDefined | SymbolFlag.Used;
  }

  /** The defined symbol that a definition of this one would repeat, if any. */
  existing(symbol: number, pragmas: number): number | undefined {
    if (this.rows.cells[symbol * Column.Width + Column.Flags] === 0) return undefined;
    const flags = this.flagsOf(symbol);
    if (flags & SymbolFlag.Defined) return this.canonical(symbol);
    return flags & SymbolFlag.MayHaveTwin && pragmas & Pragma.SymbolNoCase ? this.definedTwinOf(symbol) : undefined;
  }

  private definedTwinOf(symbol: number): number | undefined {
    return this.names.twinsOf(symbol).find((twin) => this.isDefined(twin));
  }

  /** `symbol` is canonical. */
  define(symbol: number, value: Value, isVariable: boolean, section: number, line: DefiningLine): void {
    const {cells} = this.rows;
    const row = symbol * Column.Width;
    const before = cells[row + Column.Flags];
    if (before & SymbolFlag.Defined && this.keepsVersions) this.replaced.push(this.versionOf(symbol));
    cells[row + Column.Flags] =
      (before & LASTING) |
      SymbolFlag.Defined |
      (this.stretch << STRETCH_SHIFT) |
      (isVariable ? SymbolFlag.Variable : 0) |
      this.store(row, value) |
      (line.pragmas & Pragma.SymbolNoCase ? SymbolFlag.IgnoresCase : 0) |
      (line.origin?.isExpansion ? SymbolFlag.InExpansion : 0) |
      (line.pragmas & Pragma.NoList ? SymbolFlag.Unlisted : 0);

    cells[row + Column.Section] = section;
    cells[row + Column.File] = this.files.numberOf(line.file);
    cells[row + Column.Line] = line.number;

    if (before & SymbolFlag.MayHaveTwin && !(before & SymbolFlag.Defined)) this.spellingOrder.push(symbol);
    if (before & SymbolFlag.UsedBeforeDefined) {
      this.version++;
      if (!(before & SymbolFlag.Defined)) this.onLateDefinition(symbol);
    }
    if (before & SymbolFlag.MayHaveTwin && line.pragmas & Pragma.SymbolNoCase) {
      for (const twin of this.names.twinsOf(symbol)) if (!this.isDefined(twin)) this.makeAlias(twin, symbol);
    }
  }

  /** The symbols that a source has defined, each once. */
  defined(isWanted: (symbol: number) => boolean = () => true): Int32Array {
    const {cells, count} = this.rows;
    const defined = new Int32Array(count);
    let length = 0;
    for (let symbol = 0; symbol < count; symbol++) {
      if (
        cells[symbol * Column.Width + Column.Flags] & SymbolFlag.Defined &&
        !this.isBranchPoint(symbol) &&
        isWanted(symbol)
      ) {
        defined[length++] = symbol;
      }
    }
    return defined.subarray(0, length);
  }

  /** The quick way for a label: its distance from an unknown, if that is all that its value is and will be. */
  offsetFrom(base: number, symbol: number): number | undefined {
    const state = this.flagsOf(symbol) & (SymbolFlag.Based | SymbolFlag.Variable);
    const isPlain = state === SymbolFlag.Based && this.cell(symbol, Column.Base) === base;
    return isPlain ? this.cell(symbol, Column.Value) : undefined;
  }

  /** Only its low bits are kept, so it is taken to be the one nearest to `near`. */
  stretchOf(symbol: number, near = this.stretch): number {
    const distance = ((this.flagsOf(symbol) & (-1 << STRETCH_SHIFT)) - (near << STRETCH_SHIFT)) >> STRETCH_SHIFT;
    return near + distance;
  }

  sectionOf(symbol: number): number {
    return this.cell(symbol, Column.Section);
  }

  /** Returns the flag that says how. A variable keeps to one place in the pool for as long as it can. */
  private store(row: number, value: Value): number {
    const {cells} = this.rows;
    if (typeof value === 'number') {
      cells[row + Column.Value] = value;
      return 0;
    }
    if (value.terms.length === 2 && value.terms[1] === 1) {
      cells[row + Column.Value] = value.constant;
      cells[row + Column.Base] = value.terms[0];
      return SymbolFlag.Based;
    }
    const reusable = cells[row + Column.Flags] & SymbolFlag.Pooled ? cells[row + Column.Value] : 0;
    cells[row + Column.Value] = this.pool.put(value, reusable);
    return SymbolFlag.Pooled;
  }

  private cell(symbol: number, column: Column): number {
    return this.rows.cells[this.canonical(symbol) * Column.Width + column];
  }

  private added(symbol: number, mayHaveTwin: boolean): void {
    this.rows.add();
    if (mayHaveTwin) this.meetTwins(symbol);
  }

  private meetTwins(symbol: number): void {
    const twins = this.names.twinsOf(symbol);
    for (const member of [symbol, ...twins]) {
      this.rows.cells[member * Column.Width + Column.Flags] |= SymbolFlag.MayHaveTwin;
    }
    const caseless = twins.find((twin) => this.flagsOf(twin) & SymbolFlag.IgnoresCase);
    if (caseless !== undefined) this.makeAlias(symbol, this.canonical(caseless));
  }

  private makeAlias(alias: number, symbol: number): void {
    const {cells} = this.rows;
    const usedEarly = cells[alias * Column.Width + Column.Flags] & SymbolFlag.UsedBeforeDefined;
    cells[alias * Column.Width + Column.Flags] = SymbolFlag.Alias;
    cells[alias * Column.Width + Column.Value] = symbol;
    if (!usedEarly) return;
    this.noteEarlyUse(symbol);
    this.version++;
    this.onLateDefinition(alias);
  }
}
