import type {Code} from '../../core/diagnostics/codes.js';
import {Fault} from '../../core/diagnostics/fault.js';
import {Line} from '../../core/language/line.js';
import {wordAt} from '../../core/language/operand-end.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Char, characterSet, endOfWord, endsWord, skipBlanks} from '../../core/text/characters.js';
import {byteString} from '../../core/text/text.js';
import type {SymbolTable} from '../../core/values/symbols.js';
import type {Run} from '../run.js';
import {isPlain, PlainValues} from './plain-values.js';
import {Tape} from './tape.js';

export const ENDS_EXPRESSION = characterSet('\n\t ,)];');

/** A position in the operand of the line being tokenized. */
export class Scanner {
  line = new Line();
  text = this.line.text;
  at = 0;
  /** `pragma newsource` allows blanks inside an operand. */
  allowsBlanks = false;
  /** The size of the value being read, where that changes its meaning: `~` keeps 8 bits in 1 byte. */
  valueBytes = 0;

  isPlain = false;
  /** The line is `print` or `assert`, whose values are wanted only at the very end. */
  isInMessage = false;
  /** While the body of a function is read: the symbols that stand for its arguments. */
  parameters: number[] | undefined = undefined;
  readonly tape: Tape;
  readonly symbols: SymbolTable;
  readonly values: PlainValues;

  constructor(readonly run: Run) {
    this.tape = new Tape(run.allocator);
    this.symbols = run.symbols;
    this.values = new PlainValues(run.symbols.names);
  }

  begin(line: Line): void {
    this.line = line;
    if (this.text !== line.text) this.text = line.text;
    this.at = line.operandStart;
    this.allowsBlanks = (line.pragmas & Pragma.NewSource) !== 0;
    this.isPlain = isPlain(line);
    this.isInMessage = false;
    this.valueBytes = 0;
    this.tape.reserve(line.end - line.operandStart);
    line.firstOperand = this.tape.length;
    line.operandCount = 0;
  }

  get next(): number {
    return this.text[this.at];
  }

  get column(): number {
    return this.at - this.line.start;
  }

  get atWordEnd(): boolean {
    return endsWord(this.text, this.at);
  }

  /** Steps over the character if it is next. */
  take(char: Char): boolean {
    if (this.text[this.at] !== char) return false;
    this.at++;
    return true;
  }

  expect(char: Char, code: Code = 'bad-operand'): void {
    if (!this.take(char)) throw this.missing(char, code);
  }

  skipAllowedBlanks(): void {
    if (this.allowsBlanks) this.at = skipBlanks(this.text, this.at);
  }

  /** A comma, with any blanks that are allowed around it. */
  expectComma(code?: Code): void {
    if (!this.allowsBlanks && this.take(Char.Comma)) return;
    this.skipAllowedBlanks();
    this.expect(Char.Comma, code);
    this.skipAllowedBlanks();
  }

  /** The text up to a blank or, if given, a separator. */
  word(separator?: Char): string {
    const start = this.at;
    while (this.next !== separator && !this.atWordEnd) this.at++;
    return byteString(this.text, start, this.at);
  }

  /** Leaves what follows as a comment. Under `newsource` a comment needs its `;`, so nothing is skipped. */
  skipWord(): void {
    if (!this.allowsBlanks) this.at = endOfWord(this.text, this.at);
  }

  skipRest(): void {
    this.at = this.line.end;
  }

  private missing(char: Char, code: Code): Fault {
    return this.expected(`\`${String.fromCharCode(char)}\``, code);
  }

  expected(what: string, code: Code): Fault {
    const atEnd = this.next === Char.LineEnd;
    const found = atEnd ? 'the end of the line' : this.atWordEnd ? 'a blank' : wordAt(this.text, this.at);
    return new Fault(code, `expected ${what}, found ${found}`, this.column).note(
      this.atWordEnd && !atEnd ? 'a blank ends the operand, except under `pragma newsource`' : undefined,
    );
  }
}
