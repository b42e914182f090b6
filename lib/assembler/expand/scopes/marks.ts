// Hygiene. A character that is passed into a modern macro takes along a mark: what it meant where it was written.
import type {Line} from '../../../core/language/line.js';
import {Char, characterSet, DIGIT_VALUE, DIGITS, IN_SYMBOL, LETTERS} from '../../../core/text/characters.js';
import {Snippet} from '../bodies/snippet.js';

const IN_NAME = characterSet(`${LETTERS}${DIGITS}_.`);
const MAY_NEED_MARK = characterSet('@?$<>, \t');

/** The mark of a comma or blank that lies inside one argument. */
const INSIDE = 0;

/** Whether the character makes a name local. A `$` before a digit, and after no name, starts a number. */
export function isLocalSign(text: Uint8Array, at: number, from: number, to: number): boolean {
  const code = text[at];
  if (code !== Char.Dollar) return code === Char.At || code === Char.Question;
  return (at > from && IN_NAME[text[at - 1]] === 1) || at + 1 === to || DIGIT_VALUE[text[at + 1]] === 16;
}

/** With no line, names and branch points are left to mean what they do where the text ends up. */
function meaningAt({text, from, to}: Snippet, at: number, line: Line | undefined): number | undefined {
  const code = text[at];
  if (code === Char.Comma || code <= Char.Space) return INSIDE;
  if (code !== Char.Less && code !== Char.Greater) return isLocalSign(text, at, from, to) ? line?.scope : undefined;
  // Before a value it is a prefix or an operator.
  if (at + 1 < to && IN_SYMBOL[text[at + 1]]) return undefined;
  return code === Char.Less ? line?.pointBefore : line?.pointAfter;
}

/** Marks what the line itself wrote in an argument, so that it keeps its meaning inside an expansion. */
export function claimed(argument: Snippet, line?: Line): Snippet {
  const {text, from, to, marks: earlier = NO_MARKS} = argument;
  let marks: number[] | undefined;
  for (let at = from, next = 0; at < to; at++) {
    if (MAY_NEED_MARK[text[at]] === 0) continue;
    const isMarked = next < earlier.length && earlier[next] === at - from;
    const meaning = isMarked ? earlier[(next += 2) - 1] : meaningAt(argument, at, line);
    if (meaning !== undefined) (marks ??= []).push(at - from, meaning);
  }
  return marks && marks.length > earlier.length ? new Snippet(text, from, to, marks) : argument;
}

const NO_MARKS: readonly number[] = [];

/** Calls `visit` with each name in [from, to) that may be local, and with where the sign is that decides its scope. */
export function forEachLocal(
  text: Uint8Array,
  from: number,
  to: number,
  visit: (start: number, end: number, sign: number) => void,
): void {
  for (let at = from; at < to; at++) {
    const start = at;
    let sign = -1;
    for (; at < to && IN_SYMBOL[text[at]]; at++) if (isLocalSign(text, at, start, to)) sign = at;
    if (sign >= 0) visit(start, at, sign);
  }
}
