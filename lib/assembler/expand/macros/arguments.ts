// Arguments as lwasm splits them.
import type {Line} from '../../../core/language/line.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {Char, characterSet, endsWord, isAsciiBlank, skipBlanks} from '../../../core/text/characters.js';
import {type Snippet, snippetOf, spliced} from '../bodies/snippet.js';

const SPLITS = characterSet('\\, \t\v\f');
const ENDS_PLAINLY = characterSet(', \t\n');
const IS_ORDINARY = SPLITS.map((splits, code) =>
  Number(!splits && code > Char.Space && code < Char.FirstNonAscii && code !== Char.OpenParen),
);

/**
 * Whether free text in the operand ends at `at`. A no-break space ends it only on a line that has
 * one between its fields; otherwise it may be part of a string on its way into a macro.
 */
export function endsText(line: Line, at: number): boolean {
  const code = line.text[at];
  return code < Char.FirstNonAscii ? code === Char.LineEnd || isAsciiBlank(code) : isNoBreakEnd(line, at);
}

function isNoBreakEnd({text, start, operandStart}: Line, at: number): boolean {
  const before = text.subarray(start, operandStart);
  return endsWord(text, at) && before.some((_, i) => before[i] >= Char.FirstNonAscii && endsWord(before, i));
}

/**
 * Appends the comma-separated arguments in the line's operand to `args`, and returns where they end.
 * With `isOurs`, for lists that lwasm does not have, `newsource` allows blanks around the commas.
 */
export function splitArguments(line: Line, args: Snippet[], isOurs = false): number {
  const {text} = line;
  const allowsBlanks = isOurs && (line.pragmas & Pragma.NewSource) !== 0;
  let at = line.operandStart;
  while (!endsText(line, at) && !(allowsBlanks && text[at] === Char.Semicolon && isAsciiBlank(text[at - 1]))) {
    const start = at;
    while (IS_ORDINARY[text[at]] === 1) at++;
    if (ENDS_PLAINLY[text[at]] === 1) args.push(snippetOf(line, start, at));
    else at = readEscaped(line, start, args);
    const next = allowsBlanks ? skipBlanks(text, at) : at;
    if (text[next] === Char.Comma) at = allowsBlanks ? skipBlanks(text, next + 1) : next + 1;
  }
  return at;
}

/** For an argument that may have backslashes, or the parentheses of `asm09`. Returns where it ends. */
function readEscaped(line: Line, start: number, args: Snippet[]): number {
  const {text} = line;
  const groups = (line.pragmas & Pragma.Asm09) !== 0;
  const backslashes: number[] = [];
  let at = start;
  for (let depth = 0; (text[at] !== Char.Comma || depth > 0) && !endsText(line, at); at++) {
    if (groups && text[at] === Char.OpenParen) depth++;
    if (depth > 0 && text[at] === Char.CloseParen) depth--;
    if (text[at] === Char.Backslash && text[at + 1] !== Char.LineEnd) backslashes.push(at++);
  }
  const argument = spliced(snippetOf(line, start, at), backslashes, 1);
  const {text: plain, from, to} = argument;
  const isGroup = groups && plain[from] === Char.OpenParen && plain[to - 1] === Char.CloseParen;
  args.push(isGroup ? argument.slice(from + 1, to - 1) : argument);
  return at;
}

/** An argument with a backslash before each of these characters. */
export function escaped(argument: Snippet, special = SPLITS): Snippet {
  const positions: number[] = [];
  for (let at = argument.from; at < argument.to; at++) if (special[argument.text[at]]) positions.push(at);
  return spliced(argument, positions, 0, '\\');
}
