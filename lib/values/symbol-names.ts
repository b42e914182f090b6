import {Char, LOWER_CASE} from '../language/characters.js';
import {Pragma} from '../language/pragmas.js';
import {byteString} from '../language/text.js';
import {IntTable} from '../storage/int-table.js';

export const GLOBAL = -1;

const enum Column {
  Hash,
  Start,
  Length,
  Scope,
  Width,
}

const MAKES_LOCAL = new Uint8Array(256);
MAKES_LOCAL[Char.At] = MAKES_LOCAL[Char.Question] = 1;
MAKES_LOCAL[Char.Dollar] = 2;

/**
 * Gives each spelling of a name, in each scope, a number. The hash ignores case, so the spellings
 * of one name lie together, where `nosymbolcase` can find them.
 */
export class SymbolNames {
  private readonly rows = new IntTable(Column.Width);
  private characters: Buffer = Buffer.allocUnsafeSlow(4096);
  private used = 0;
  /** Open addressing: a symbol's number plus one, or 0. */
  private slots = new Int32Array(1024);

  /** `onAdd` hears of each new symbol, and whether another spelling of its name may exist. */
  constructor(private readonly onAdd: (symbol: number, mayHaveTwin: boolean) => void) {}

  get count(): number {
    return this.rows.count;
  }

  /** The symbol that a name means on a line with this scope and these pragmas. */
  intern(text: Uint8Array, from: number, to: number, lineScope: number, pragmas: number): number {
    let hash = 0;
    let marks = 0;
    for (let at = from; at < to; at++) {
      hash = Math.imul(hash ^ LOWER_CASE[text[at]], 0x01000193);
      marks |= MAKES_LOCAL[text[at]];
    }
    const scope = marks & (pragmas & Pragma.DollarNotLocal ? 1 : 3) ? lineScope : GLOBAL;
    hash = Math.imul(hash ^ scope, 0x9e3779b1);
    hash ^= hash >>> 15;

    const {slots} = this;
    const {cells} = this.rows;
    let slot = hash & (slots.length - 1);
    let mayHaveTwin = false;
    for (; slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const row = (slots[slot] - 1) * Column.Width;
      if (cells[row + Column.Hash] !== hash || cells[row + Column.Scope] !== scope) continue;
      if (this.isSpelled(row, text, from, to)) return slots[slot] - 1;
      mayHaveTwin = true;
    }
    const symbol = this.add(text, from, to, hash, scope);
    slots[slot] = symbol + 1;
    if (this.rows.count * 2 > slots.length) this.rehash();
    this.onAdd(symbol, mayHaveTwin);
    return symbol;
  }

  /** A byte string. */
  nameOf(symbol: number): string {
    const start = this.cell(symbol, Column.Start);
    return byteString(this.characters, start, start + this.cell(symbol, Column.Length));
  }

  scopeOf(symbol: number): number {
    return this.cell(symbol, Column.Scope);
  }

  /** The other symbols in the same scope whose names differ from this one's only in case. */
  twinsOf(symbol: number): number[] {
    const {slots} = this;
    const hash = this.cell(symbol, Column.Hash);
    const twins: number[] = [];
    for (let slot = hash & (slots.length - 1); slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const other = slots[slot] - 1;
      if (other === symbol || this.cell(other, Column.Hash) !== hash) continue;
      if (this.scopeOf(other) === this.scopeOf(symbol) && this.haveSameName(other, symbol)) twins.push(other);
    }
    return twins;
  }

  /** Whatever their case and scope. */
  haveSameName(a: number, b: number): boolean {
    const length = this.cell(a, Column.Length);
    if (length !== this.cell(b, Column.Length)) return false;
    const [startA, startB] = [this.cell(a, Column.Start), this.cell(b, Column.Start)];
    const {characters} = this;
    for (let i = length - 1; i >= 0; i--) {
      if (LOWER_CASE[characters[startA + i]] !== LOWER_CASE[characters[startB + i]]) return false;
    }
    return true;
  }

  private cell(symbol: number, column: Column): number {
    return this.rows.cells[symbol * Column.Width + column];
  }

  private isSpelled(row: number, text: Uint8Array, from: number, to: number): boolean {
    const {characters} = this;
    const {cells} = this.rows;
    if (cells[row + Column.Length] !== to - from) return false;
    const shift = cells[row + Column.Start] - from;
    for (let at = from; at < to; at++) if (characters[at + shift] !== text[at]) return false;
    return true;
  }

  private add(text: Uint8Array, from: number, to: number, hash: number, scope: number): number {
    const start = this.used;
    this.used += to - from;
    if (this.used > this.characters.length) {
      const larger = Buffer.allocUnsafeSlow(this.used * 2);
      this.characters.copy(larger, 0, 0, start);
      this.characters = larger;
    }
    const {characters} = this;
    for (let at = from; at < to; at++) characters[start + at - from] = text[at];

    const symbol = this.rows.add();
    const {cells} = this.rows;
    const row = symbol * Column.Width;
    cells[row + Column.Hash] = hash;
    cells[row + Column.Start] = start;
    cells[row + Column.Length] = to - from;
    cells[row + Column.Scope] = scope;
    return symbol;
  }

  private rehash(): void {
    const slots = new Int32Array(this.slots.length * 4);
    for (let symbol = 0; symbol < this.rows.count; symbol++) {
      let slot = this.cell(symbol, Column.Hash) & (slots.length - 1);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = symbol + 1;
    }
    this.slots = slots;
  }
}
