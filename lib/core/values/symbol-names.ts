import {Pragma} from '../language/pragmas.js';
import type {Allocator} from '../storage/arena.js';
import {IntTable, roomFor} from '../storage/int-table.js';
import {Char, IN_SYMBOL, LOWER_CASE} from '../text/characters.js';
import {byteString} from '../text/text.js';

export const GLOBAL = -1;

const enum Column {
  Hash,
  /** The symbol before this one in its bucket, plus one; or 0. */
  Next,
  /** Its name starts where that of the symbol before ends. */
  End,
  Scope,
  Width,
}

/** What one look-up says of a character: its lower case in the low byte, and these. */
const enum Mark {
  AlwaysLocal = 0x100,
  LocalByDefault = 0x200,
  InSymbol = 0x400,
}

const TRAITS = new Uint16Array(256);
for (let code = 0; code < 256; code++) TRAITS[code] = LOWER_CASE[code] | (IN_SYMBOL[code] ? Mark.InSymbol : 0);
TRAITS[Char.At] |= Mark.AlwaysLocal;
TRAITS[Char.Question] |= Mark.AlwaysLocal;
TRAITS[Char.Dollar] |= Mark.LocalByDefault;

const traitsOf = (code: number): number => TRAITS[code];

/** Not mixed any further, so that numbered names such as generators write share lines of the cache. */
const hashed = (hash: number, traits: number): number => (Math.imul(hash, 101) + traits) | 0;
/** Likewise, a local name's buckets follow one another from one scope to the next. */
const inScope = (hash: number, scope: number): number =>
  scope === GLOBAL ? hash : (Math.imul(hash, 0x9e3779b1) + scope) | 0;

/**
 * Gives each spelling of a name, in each scope, a number. The hash ignores case, so the spellings
 * of one name lie together, where `nosymbolcase` can find them.
 */
export class SymbolNames {
  /** Where the name that `internAt` last read ends. */
  endOfName = 0;
  private readonly rows: IntTable;
  /** All the names, one after another. */
  characters: Buffer;
  private used = 0;
  /** The latest symbol in each bucket, plus one; or 0. */
  private buckets: Int32Array;

  /** `onAdd` hears of each new symbol, and whether another spelling of its name may exist. */
  constructor(
    private readonly allocator: Allocator,
    private readonly onAdd: (symbol: number, mayHaveTwin: boolean) => void,
  ) {
    this.rows = new IntTable(Column.Width, allocator);
    this.characters = allocator.bytes(16 << 10);
    this.buckets = allocator.ints(2048);
  }

  get count(): number {
    return this.rows.count;
  }

  /** The symbol that a name means on a line with this scope and these pragmas. */
  intern(text: Uint8Array, from: number, to: number, lineScope: number, pragmas: number): number {
    let hash = 0;
    let marks = 0;
    for (let at = from; at < to; at++) {
      const traits = traitsOf(text[at]);
      hash = hashed(hash, traits);
      marks |= traits;
    }
    const scope = scopeFor(marks, lineScope, pragmas);
    return this.find(text, from, to, inScope(hash, scope), scope);
  }

  /** The same for a name whose end is not known yet. */
  internAt(text: Uint8Array, from: number, lineScope: number, pragmas: number): number {
    let hash = 0;
    let marks = 0;
    let to = from;
    for (let traits = traitsOf(text[to]); traits & Mark.InSymbol; traits = traitsOf(text[++to])) {
      hash = hashed(hash, traits);
      marks |= traits;
    }
    this.endOfName = to;
    const scope = scopeFor(marks, lineScope, pragmas);
    return this.find(text, from, to, inScope(hash, scope), scope);
  }

  /** A byte string. */
  nameOf(symbol: number): string {
    return byteString(this.characters, this.startOf(symbol), this.cell(symbol, Column.End));
  }

  /** Where a name is in `characters`. */
  startOf(symbol: number): number {
    return symbol === 0 ? 0 : this.cell(symbol - 1, Column.End);
  }

  lengthOf(symbol: number): number {
    return this.cell(symbol, Column.End) - this.startOf(symbol);
  }

  /** Of all names together. */
  get length(): number {
    return this.used;
  }

  scopeOf(symbol: number): number {
    return this.cell(symbol, Column.Scope);
  }

  /** Whether its name is local under any pragmas. */
  mayBeLocal(symbol: number): boolean {
    let marks = 0;
    for (let at = this.startOf(symbol); at < this.cell(symbol, Column.End); at++) marks |= TRAITS[this.characters[at]];
    return (marks & (Mark.AlwaysLocal | Mark.LocalByDefault)) !== 0;
  }

  /** The other symbols in the same scope whose names differ from this one's only in case. */
  twinsOf(symbol: number): number[] {
    const twins: number[] = [];
    const bucket = this.cell(symbol, Column.Hash) & (this.buckets.length - 1);
    for (let other = this.buckets[bucket] - 1; other >= 0; other = this.cell(other, Column.Next) - 1) {
      if (other !== symbol && this.scopeOf(other) === this.scopeOf(symbol) && this.haveSameName(other, symbol)) {
        twins.push(other);
      }
    }
    return twins;
  }

  /** Whatever their case and scope. */
  haveSameName(a: number, b: number): boolean {
    const length = this.lengthOf(a);
    if (length !== this.lengthOf(b)) return false;
    const [startA, startB] = [this.startOf(a), this.startOf(b)];
    const {characters} = this;
    for (let i = length - 1; i >= 0; i--) {
      if (LOWER_CASE[characters[startA + i]] !== LOWER_CASE[characters[startB + i]]) return false;
    }
    return true;
  }

  private cell(symbol: number, column: Column): number {
    return this.rows.cells[symbol * Column.Width + column];
  }

  private find(text: Uint8Array, from: number, to: number, hash: number, scope: number): number {
    const {characters} = this;
    const {cells} = this.rows;
    let mayHaveTwin = false;
    for (let link = this.buckets[hash & (this.buckets.length - 1)]; link !== 0;) {
      const symbol = link - 1;
      const row = symbol * Column.Width;
      link = cells[row + Column.Next];
      if (cells[row + Column.Hash] !== hash || cells[row + Column.Scope] !== scope) continue;
      const shift = this.startOf(symbol) - from;
      if (cells[row + Column.End] !== to + shift) continue;
      let at = from;
      while (at < to && characters[at + shift] === text[at]) at++;
      if (at === to) return symbol;
      mayHaveTwin = true;
    }
    const symbol = this.add(text, from, to, hash, scope);
    this.onAdd(symbol, mayHaveTwin);
    return symbol;
  }

  private add(text: Uint8Array, from: number, to: number, hash: number, scope: number): number {
    const start = this.claim(to - from);
    const {characters} = this;
    for (let at = from; at < to; at++) characters[start + at - from] = text[at];

    const symbol = this.rows.add();
    const {cells} = this.rows;
    const row = symbol * Column.Width;
    cells[row + Column.Hash] = hash;
    cells[row + Column.End] = this.used;
    cells[row + Column.Scope] = scope;
    if (symbol < this.buckets.length) this.link(symbol);
    else this.rehash();
    return symbol;
  }

  /** Where in `characters` the next `count` go. */
  private claim(count: number): number {
    const start = this.used;
    this.used += count;
    if (this.used > this.characters.length) {
      const larger = this.allocator.bytes(roomFor(this.used));
      this.characters.copy(larger, 0, 0, start);
      this.characters = larger;
    }
    return start;
  }

  private link(symbol: number): void {
    const {cells} = this.rows;
    const bucket = cells[symbol * Column.Width + Column.Hash] & (this.buckets.length - 1);
    cells[symbol * Column.Width + Column.Next] = this.buckets[bucket];
    this.buckets[bucket] = symbol + 1;
  }

  private rehash(): void {
    this.buckets = this.allocator.ints(this.buckets.length * 4);
    for (let symbol = 0; symbol < this.rows.count; symbol++) this.link(symbol);
  }
}

function scopeFor(marks: number, lineScope: number, pragmas: number): number {
  return marks & (pragmas & Pragma.DollarNotLocal ? Mark.AlwaysLocal : Mark.AlwaysLocal | Mark.LocalByDefault)
    ? lineScope
    : GLOBAL;
}
