// Hygiene. An argument is a byte string in which a character may be followed by a mark: two code units from
// U+8000 up, which hold what that character meant where it was written. On a line, marks stand apart.
import type {Line} from '../../core/language/line.js';
import {byteString} from '../../core/text/text.js';

const MARK = 0x8000;
const BITS = 15;
const MARKS = /[\u8000-\uffff]/g;

export const isMark = (code: number): boolean => code >= MARK;

const markFor = (meaning: number): string =>
  String.fromCharCode(MARK | (meaning >> BITS), MARK | (meaning & (MARK - 1)));

export const meaningAt = (text: string, at: number): number =>
  ((text.charCodeAt(at) - MARK) << BITS) | (text.charCodeAt(at + 1) - MARK);

export const unmarked = (text: string): string => text.replace(MARKS, '');

/** A stretch of a line, with the marks that it has. */
export function markedText({text, start, marks}: Line, from: number, to: number): string {
  if (marks === undefined) return byteString(text, from, to);
  let marked = '';
  for (let i = 0; i < marks.length; i += 2) {
    const end = start + marks[i] + 1;
    if (end <= from || end > to) continue;
    marked += byteString(text, from, end) + markFor(marks[i + 1]);
    from = end;
  }
  return marked + byteString(text, from, to);
}

/** A `$` before a digit, and after no name, starts a number. */
const LOCAL = /(?:[@?]|(?<=[\w.])\$|\$(?![\da-f]))(?![\u8000-\uffff])/gi;
const POINT = /[<>](?![\u8000-\uffff])/g;

/** Marks what the line itself wrote in an argument, so that it keeps its meaning inside an expansion. */
export function claimed(argument: string, line: Line, withPoints: boolean): string {
  const text = argument.replace(LOCAL, (sign) => sign + markFor(line.scope));
  return withPoints
    ? text.replace(POINT, (sign) => sign + markFor(sign === '<' ? line.pointBefore : line.pointAfter))
    : text;
}
