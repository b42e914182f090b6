import {Fault, quoted} from '../../../core/diagnostics/fault.js';
import type {Line} from '../../../core/language/line.js';
import {requireOperandEnd} from '../../../core/language/operand-end.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {Char} from '../../../core/text/characters.js';
import {asciiLowerCase, byteString} from '../../../core/text/text.js';
import {endsText} from '../macros/arguments.js';
import {endOfGroup} from '../macros/modern-arguments.js';

/** The operands of `ifstr` and `ifc`: bare words, text in single or double quotes, or groups. */
export class StringOperands {
  private at: number;

  constructor(private readonly line: Line) {
    this.at = line.operandStart;
  }

  get done(): boolean {
    return endsText(this.line, this.at) && !this.isInArgument(this.at);
  }

  next(): string {
    const {text} = this.line;
    const start = this.at;
    const operand = this.grouped() ?? this.quoted();
    if (operand === undefined) {
      while (this.isInArgument(this.at) || (text[this.at] !== Char.Comma && !this.done)) this.at++;
    }
    const end = this.at;
    if (text[end] === Char.Comma) this.at++;
    return operand ?? byteString(text, start, end);
  }

  last(): string {
    const operand = this.next();
    requireOperandEnd(this.line, this.at);
    return operand;
  }

  /** Whether a comma or blank came in as part of one argument of a modern macro. */
  private isInArgument(at: number): boolean {
    return this.line.marks !== undefined && this.line.markAt(at) !== undefined;
  }

  private grouped(): string | undefined {
    const {line, at} = this;
    const {text, pragmas} = line;
    const end = text[at] === Char.OpenBrace && pragmas & Pragma.Modern ? endOfGroup(text, at, line.end, pragmas) : -1;
    if (end < 0 || !(text[end] === Char.Comma || endsText(line, end))) return undefined;
    this.at = end;
    return byteString(text, at + 1, end - 1);
  }

  private quoted(): string | undefined {
    const {line, at} = this;
    const {text} = line;
    if (text[at] !== Char.Quote && text[at] !== Char.DoubleQuote) return undefined;
    let close = at + 1;
    while (text[close] !== text[at] && text[close] !== Char.LineEnd) close++;
    const end = Math.min(close + 1, line.end);
    if (this.isInArgument(end)) return undefined;
    this.at = end;
    return byteString(text, at + 1, close);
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
