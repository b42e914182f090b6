// Arguments as lwasm splits them.
import type {Line} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Char, endsWord, isAsciiBlank, skipBlanks} from '../../core/text/characters.js';
import {markedText} from './marks.js';

/**
 * Whether free text in the operand ends at `at`. A no-break space ends it only on a line that has
 * one between its fields; otherwise it may be part of a string on its way into a macro.
 */
export function endsText(line: Line, at: number): boolean {
  const {text} = line;
  if (text[at] < Char.FirstNonAscii) return text[at] === Char.LineEnd || isAsciiBlank(text[at]);
  const before = text.subarray(line.start, line.operandStart);
  return endsWord(text, at) && before.some((_, i) => before[i] >= Char.FirstNonAscii && endsWord(before, i));
}

/**
 * Appends the comma-separated arguments in the line's operand to `args`, and returns where they end.
 * With `isOurs`, for lists that lwasm does not have, `newsource` allows blanks around the commas.
 */
export function splitArguments(line: Line, args: string[], isOurs = false): number {
  const {text} = line;
  const groups = (line.pragmas & Pragma.Asm09) !== 0;
  const allowsBlanks = isOurs && (line.pragmas & Pragma.NewSource) !== 0;
  let at = line.operandStart;
  while (!endsText(line, at) && !(allowsBlanks && text[at] === Char.Semicolon && isAsciiBlank(text[at - 1]))) {
    const start = at;
    let hasEscape = false;
    for (let depth = 0; (text[at] !== Char.Comma || depth > 0) && !endsText(line, at); at++) {
      if (groups && text[at] === Char.OpenParen) depth++;
      if (depth > 0 && text[at] === Char.CloseParen) depth--;
      if (text[at] !== Char.Backslash || text[at + 1] === Char.LineEnd) continue;
      hasEscape = true;
      at++;
    }
    let argument = markedText(line, start, at);
    if (hasEscape) argument = argument.replace(/\\(.)/gs, '$1');
    if (groups && argument.startsWith('(') && argument.endsWith(')')) argument = argument.slice(1, -1);
    args.push(argument);
    const next = allowsBlanks ? skipBlanks(text, at) : at;
    if (text[next] === Char.Comma) at = allowsBlanks ? skipBlanks(text, next + 1) : next + 1;
  }
  return at;
}

/** Arguments as a list that splits into just these again. */
export const escapedList = (args: readonly string[]): string =>
  args.map((argument) => argument.replace(/[\\, \t\v\f]/g, '\\$&')).join(',') + (args.at(-1) === '' ? ',' : '');
