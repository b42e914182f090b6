// A batch's operands, as integers. Each starts with a heading: its column and its form.
import type {Allocator} from '../../core/storage/arena.js';

export const enum Form {
  /** The number follows. */
  Literal,
  /** The symbol follows. */
  LoneSymbol,
  /** Tokens follow, in postfix order, up to `Token.End`. */
  Postfix,
}

export const heading = (column: number, form: Form): number => (column << 2) | form;
export const columnOf = (cell: number): number => cell >> 2;
export const formOf = (cell: number): Form => cell & 3;

/** `Constant`, `Symbol` and `Operator` are each followed by one more integer, which says which. */
export const enum Token {
  End,
  Constant,
  Symbol,
  /** `*` */
  Here,
  /** `.` */
  DataAddress,
  Operator,
  /** The same expression follows again, grouped as lwasm 4.24 would have it. */
  Legacy,
  /** `defined(name)`; the symbol follows. */
  Defined,
  /** `cycles(from,to)` and its like; the index in `QUESTIONS` follows. */
  Question,
  /** In a function's body; its index follows. */
  Parameter,
  /** A user's function, and the number of its arguments. */
  Call,
  /** How many more cells the whole `if` has, how many its first side has, and its `Sides`. Those follow. */
  If,
  /** The length of the second side follows. */
  Else,
  EndIf,
  /** `strchar`: the length of the text follows, then its bytes. */
  Character,
}

export const enum Sides {
  Arithmetic,
  /** They have a call, which might fail or never end. */
  Calling,
}

const ENDS_CODE = [Token.End, Token.Legacy];
const WIDTHS: Readonly<Partial<Record<Token, number>>> = {
  [Token.Here]: 1,
  [Token.DataAddress]: 1,
  [Token.Call]: 3,
  [Token.If]: 4,
  [Token.EndIf]: 1,
};

/** Each token up to the end, with the integer after it, and where the next one is. */
export function* tokensIn(code: Int32Array, at = 0): Generator<[token: Token, subject: number, end: number]> {
  for (let token: Token; !ENDS_CODE.includes((token = code[at]));) {
    const subject = code[at + 1];
    yield [token, subject, (at += (WIDTHS[token] ?? 2) + (token === Token.Character ? subject : 0))];
  }
}

export const symbolsIn = (code: Int32Array): number[] =>
  [...tokensIn(code)].flatMap(([token, symbol]) => (token === Token.Symbol ? symbol : []));

/** No character of source gives more integers than this. */
const MOST_PER_CHARACTER = 20;

const NOTHING_PACKED = Buffer.alloc(0);

export class Tape {
  cells: Int32Array;
  length = 0;
  /** Data that needs no more work. A list of data starts with two cells that say where its part is. */
  packed: Uint8Array = NOTHING_PACKED;
  packedLength = 0;

  constructor(private readonly allocator: Allocator) {
    this.cells = allocator.ints(4096);
  }

  clear(): void {
    this.length = this.packedLength = 0;
  }

  reservePacked(count: number): void {
    if (this.packedLength + count <= this.packed.length) return;
    const larger = this.allocator.bytes(2 * (this.packedLength + count) + this.packed.length);
    larger.set(this.packed);
    this.packed = larger;
  }

  /** After this, a line of this many characters can be written without checks. */
  reserve(characters: number): void {
    const needed = this.length + (characters + 4) * MOST_PER_CHARACTER;
    if (needed > this.cells.length) this.grow(needed);
  }

  push(cell: number): void {
    this.cells[this.length++] = cell;
  }

  pushPair(token: number, argument: number): void {
    const {cells, length} = this;
    cells[length] = token;
    cells[length + 1] = argument;
    this.length = length + 2;
  }

  /** A copy of the operand whose heading is at `at`, as postfix tokens whatever its form. */
  codeAt(at: number): Int32Array {
    const {cells} = this;
    const form = formOf(cells[at]);
    if (form === Form.Postfix) return cells.slice(at + 1, this.endOfCode(at + 1));
    return Int32Array.of(form === Form.Literal ? Token.Constant : Token.Symbol, cells[at + 1], Token.End);
  }

  endOfOperand(at: number): number {
    if (formOf(this.cells[at]) !== Form.Postfix) return at + 2;
    const end = this.endOfCode(at + 1);
    return this.cells[end - 1] === Token.Legacy ? this.endOfCode(end) : end;
  }

  private endOfCode(at: number): number {
    for (const [, , end] of tokensIn(this.cells, at)) at = end;
    return at + 1;
  }

  private grow(needed: number): void {
    const larger = this.allocator.ints(needed + this.cells.length);
    larger.set(this.cells.subarray(0, this.length));
    this.cells = larger;
  }
}
