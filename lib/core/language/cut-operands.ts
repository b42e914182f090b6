// A blank ends an operand, so the rest of `lda #1 + 2` is a comment. Many real comments start with an operator
// too, so one counts as cut off only if all of it reads as an expression, and its names are real symbols.
import {Fault} from '../diagnostics/fault.js';
import {Char, characterSet, skipBlanks} from '../text/characters.js';
import {byteString} from '../text/text.js';
import type {Line} from './line.js';
import {Pragma} from './pragmas.js';

const CALL = String.raw`(?:hi|lo|min|max|abs|sin|cos|strlen|defined|cycles)\((?:"[^"]*"|\([^()\s]*\)|[^()\s"])*\)`;
const TERM = String.raw`[-~(]*(?:\$[\da-f]+|%[01]+|\d\w*|'.'?|${CALL}|[a-z_.][\w.@$?]*(?:\{[\w.]+\})?|\*)\)*`;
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

/**
 * If the comment after `at` reads as more of the operand, gives the names in it that would have to be symbols.
 * It must follow after one blank, or, with `anyGap`, be a comparison.
 */
export function namesCutOff(line: Line, at: number, anyGap = false): string[] | undefined {
  const {text} = line;
  const start = skipBlanks(text, at);
  const comment = byteString(text, start, Math.min(line.end, start + LONGEST_LOOKED_AT));
  const compares = STARTS_COMPARISON.test(comment);
  const isNear = start === at + 1 && text[at] === Char.Space;
  if (line.pragmas & Pragma.NewSource || !(isNear || (anyGap && compares && comment[1] !== ' '))) return undefined;
  // `= 10` after a value says what it comes to, and `-1` what it means.
  if (!anyGap && /^(?:= ?[^=]|-\S)/.test(comment)) return undefined;
  // A disassembler notes the address in a `*` comment.
  if (/^\* ?\$[\da-f]{4}/i.test(comment)) return undefined;

  const rest = text[at - 1] === Char.Comma && text[at - 2] !== Char.Quote ? `,${comment}` : comment;
  const names: string[] = [];
  let end = 0;
  for (let match; (MORE.lastIndex = end), (match = MORE.exec(rest)); end = MORE.lastIndex) {
    const name = match[1].replace(/^[-~(]+|\)+$/g, '');
    if (/^[a-z_.][^(]*$/i.test(name) && !(REGISTER.test(name) && match[0].includes(','))) names.push(name);
  }
  END.lastIndex = end;
  // Hardly a comment starts with `==`, so there one may follow closely.
  const isSure = anyGap && /^(?:[=!<>]=|<>)/.test(comment) && rest[end] === ' ';
  if (end === 0 || !(isSure || END.test(rest))) return undefined;
  return compares && anyGap ? [] : names;
}

export function cutFault(line: Line, at: number, isError = false): Fault {
  const message = 'the operand ends at this blank, so the rest is taken for a comment';
  return new Fault(isError ? 'bad-operand' : 'operand-space', message, at - line.start).note(
    'remove the blanks or use `pragma newsource`; if it is a comment, start it with `;`',
  );
}
