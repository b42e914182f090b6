import {Fault, quoted} from '../../../core/diagnostics/fault.js';
import type {Line} from '../../../core/language/line.js';
import {requireOperandEnd} from '../../../core/language/operand-end.js';
import {Char} from '../../../core/text/characters.js';
import {asciiLowerCase, byteString} from '../../../core/text/text.js';
import {endsText} from '../arguments.js';

/** The operands of `ifstr` and `ifc`: bare words, or text in single or double quotes. */
export class StringOperands {
  private at: number;

  constructor(private readonly line: Line) {
    this.at = line.operandStart;
  }

  get done(): boolean {
    return endsText(this.line, this.at);
  }

  next(): string {
    const {text} = this.line;
    const opening = text[this.at];
    const isQuoted = opening === Char.Quote || opening === Char.DoubleQuote;
    const start = isQuoted ? ++this.at : this.at;
    if (isQuoted) while (text[this.at] !== opening && text[this.at] !== Char.LineEnd) this.at++;
    else while (text[this.at] !== Char.Comma && !this.done) this.at++;
    const operand = byteString(text, start, this.at);
    if (isQuoted && text[this.at] === opening) this.at++;
    if (text[this.at] === Char.Comma) this.at++;
    return operand;
  }

  last(): string {
    const operand = this.next();
    requireOperandEnd(this.line, this.at);
    return operand;
  }
}

/** A test's name is `i` to ignore case, then `p` or `s` for a prefix or suffix, then `eq` or `ne`. */
const TEST_NAME = /^(i?)([ps]?)(eq|ne)$/;

export function testStrings(operands: StringOperands): boolean {
  const name = operands.next();
  const match = TEST_NAME.exec(name.toLowerCase());
  if (!match) {
    throw new Fault('bad-string-test', `${quoted(name)} is not a string test`).note(
      'the tests are eq, ne, peq, pne, seq and sne, each also with `i` in front',
    );
  }
  if (operands.done) throw new Fault('bad-string-test', 'the test has no strings to compare');
  const [, ignoresCase, part, relation] = match;
  const count = part ? parseInt(operands.next(), 10) || 0 : -1;
  const compared = (text: string): string => {
    const length = count < 0 ? text.length : Math.min(count, text.length);
    const piece = part === 's' ? text.slice(text.length - length) : text.slice(0, length);
    return ignoresCase ? asciiLowerCase(piece) : piece;
  };
  return (compared(operands.next()) === compared(operands.last())) === (relation === 'eq');
}
