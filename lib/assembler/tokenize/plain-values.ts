import type {Line} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Char, digitValue, STARTS_NAME} from '../../core/text/characters.js';
import type {SymbolNames} from '../../core/values/symbol-names.js';
import {Form} from './tape.js';

/** Reads what most operands are: a lone symbol, `$FF`, or `-12`. */
export class PlainValues {
  form: Form = Form.Literal;
  /** The number, or the symbol. */
  value = 0;

  constructor(private readonly names: SymbolNames) {}

  /** Returns where the value ends: at `start`, if there is none. */
  read(line: Line, start: number): number {
    const {text} = line;
    if (STARTS_NAME[text[start]] === 0) return this.number(text, start);
    this.form = Form.LoneSymbol;
    this.value = this.names.internAt(text, start, line.scope, line.pragmas);
    return this.names.endOfName;
  }

  /** The same, for a number alone. */
  number(text: Uint8Array, start: number): number {
    const prefix = text[start];
    const base = prefix === Char.Dollar ? 16 : 10;
    let end = prefix === Char.Dollar || prefix === Char.Minus ? start + 1 : start;
    let value = digitValue(text[end]);
    if (value >= base) return start;
    for (let digit = digitValue(text[++end]); digit < base; digit = digitValue(text[++end])) {
      value = (Math.imul(value, base) + digit) | 0;
    }
    this.form = Form.Literal;
    this.value = prefix === Char.Minus ? -value | 0 : value;
    return end;
  }
}

/** Whether the fast lanes may read a line's operand: it has no blanks in it, and the line has no marks or notes. */
export const isPlain = ({pragmas, marks, notes}: Line): boolean =>
  !(pragmas & (Pragma.NewSource | Pragma.TestMode)) && marks === undefined && notes === undefined;
