// A blank ends an operand, so the rest of `lda #1 + 2` is a comment. Many real comments start with an operator
// too, so one counts as cut off only if all of it reads as an expression, and its names are real symbols.
import {Fault} from '../diagnostics/fault.js';
import {Char, characterSet, skipBlanks} from '../text/characters.js';
import {byteString} from '../text/text.js';
import type {Line} from './line.js';
import {Pragma} from './pragmas.js';

const NUMBER = String.raw`\$[\da-f]+|%[01]+|0x[\da-f]+|0b[01]+|\d[\da-f]*h|[0-7]+[oq]|[01]+b|\d+`;
const CALL = String.raw`[a-z_.][\w.@$?]*\((?:"[^"]*"|\([^()\s]*\)|[^()\s"])*\)`;
const TERM = String.raw`[-~(]*(?:${NUMBER}|'.'?|${CALL}|[a-z_.][\w.@$?]*(?:\{[\w.]+\})?|\*)\)*`;
const COMPARISON = '==?|!=|<>|<=|>=|&&|\\|\\|';
const OPERATOR = String.raw`(?:${COMPARISON}|<<|>>|[-+*/%&|!^<>,])`;
const MORE = new RegExp(` ?${OPERATOR} ?(${TERM})`, 'iy');
/** What may follow the expression: the message of `assert`, or a comment that is set apart. */
const END = /\]?(?:, ?".*|[ \t]*(?:;.*)?|(?:\t| {2}).*)$/sy;
const STARTS_COMPARISON = new RegExp(`^(?:${COMPARISON})`);
const REGISTER = /^(?:[abdefwxyus]|cc|dp|pcr?)$/i;
const LONGEST_LOOKED_AT = 200;

const STARTS_OPERATOR = characterSet('-+*/%&|!^<>=,');

/** The quick test, for an operand that ends at `at`. */
export const mayBeCut = (text: Uint8Array, at: number): boolean =>
  text[at] === Char.Space && (STARTS_OPERATOR[text[at + 1]] === 1 || text[at - 1] === Char.Comma);

/** Comments that read as arithmetic, and are none. */
const REMARKS = [
  // A disassembler notes the address.
  /^\* ?(?:\$[\da-f]{4}|0\d\d)/i,
  /^\* ?\*/,
];
/** `= 10` after a value says what it comes to, and `-1` what it means. */
const GLOSS = /^(?:= ?[^=]|-\S)/;
/** A row of a table, and its number. */
const NUMBERED_ROW = /^[$%]\w+(?:,[$%]\w+)+ \* ?\d/;

export interface CutOff {
  /** The rest of the operand, without its blanks. */
  readonly rest: string;
  /** The names in it that would have to be symbols. */
  readonly names: string[];
}

/** The comment after `at`, if it reads as more of the operand. It must follow after one blank, or, with `anyGap`, be a comparison. */
export function cutOff(line: Line, at: number, anyGap = false): CutOff | undefined {
  const {text} = line;
  const start = skipBlanks(text, at);
  const comment = byteString(text, start, Math.min(line.end, start + LONGEST_LOOKED_AT));
  const compares = STARTS_COMPARISON.test(comment);
  const isNear = start === at + 1 && text[at] === Char.Space;
  if (line.pragmas & Pragma.NewSource || !(isNear || (anyGap && compares && comment[1] !== ' '))) return undefined;
  if (REMARKS.some((remark) => remark.test(comment)) || (!anyGap && GLOSS.test(comment))) return undefined;
  if (comment[0] === '*' && NUMBERED_ROW.test(line.operandText())) return undefined;

  const comma = text[at - 1] === Char.Comma && text[at - 2] !== Char.Quote ? ',' : '';
  const rest = comma + comment;
  const names: string[] = [];
  let [joined, end] = ['', 0];
  for (let match; (MORE.lastIndex = end), (match = MORE.exec(rest)); end = MORE.lastIndex) {
    joined += match[0].slice(0, -match[1].length).trim() + match[1];
    const name = match[1].replace(/^[-~(]+|\)+$/g, '');
    if (/^[a-z_.][^(]*$/i.test(name) && !(REGISTER.test(name) && match[0].includes(','))) names.push(name);
  }
  END.lastIndex = end;
  // Hardly a comment starts with `==`, so there one may follow closely.
  const isSure = anyGap && /^(?:[=!<>]=|<>)/.test(comment) && rest[end] === ' ';
  if (end === 0 || !(isSure || END.test(rest))) return undefined;
  return {rest: joined.slice(comma.length) + (rest[end] === ']' ? ']' : ''), names: compares && anyGap ? [] : names};
}

export const namesCutOff = (line: Line, at: number, anyGap = false): string[] | undefined =>
  cutOff(line, at, anyGap)?.names;

export function cutFault(line: Line, at: number, isError = false): Fault {
  const message = 'the operand ends at this blank, so the rest is taken for a comment';
  return new Fault(isError ? 'bad-operand' : 'operand-space', message, at - line.start).note(
    'remove the blanks or use `pragma newsource`; if it is a comment, start it with `;`',
  );
}
