// Arguments under `pragma modern`: strings, brackets and character constants stay whole, and braces group.
import {Fault} from '../../core/diagnostics/fault.js';
import type {Line} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {markedText, unmarked} from './marks.js';

const CLOSERS: Readonly<Partial<Record<string, string>>> = {'(': ')', '[': ']', '{': '}'};
const BLANKS = /(?:[ \t\v\f]|\xc2\xa0)*/y;
const IN_WORD = /[\w\u8000-\uffff]/;

function afterBlanks(text: string, at: number): number {
  BLANKS.lastIndex = at;
  BLANKS.test(text);
  return BLANKS.lastIndex;
}

/** Where the string, character constant or lone character at `at` ends. A `"` with no partner is `"AB`. */
function endOfAtom(text: string, at: number, pragmas: number): number {
  if (text[at] === "'" && !IN_WORD.test(text[at - 1] ?? '')) {
    return Math.min(at + (text[at + 2] === "'" ? 3 : 2), text.length);
  }
  if (text[at] !== '"') return at + 1;
  for (let end = at + 1; end < text.length; end++) {
    if (text[end] === '"') return end + 1;
    if (text[end] === '\\' && pragmas & Pragma.CEscapes) end++;
  }
  return at + 1;
}

/** Where the group that opens at `from` ends, or -1. In braces, other brackets need not pair up. */
function endOfGroup(text: string, from: number, pragmas: number): number {
  const awaited: string[] = [];
  for (let at = from; at < text.length; at = endOfAtom(text, at, pragmas)) {
    const closer = awaited.at(-1) === '}' && text[at] !== '{' ? undefined : CLOSERS[text[at]];
    if (closer) awaited.push(closer);
    else if (text[at] === awaited.at(-1) && awaited.pop() && awaited.length === 0) return at + 1;
  }
  return -1;
}

/** Where the argument at `from` ends, or the complement of where a bracket is left open. */
function endOfArgument(text: string, from: number, pragmas: number): number {
  let at = from;
  while (at < text.length && text[at] !== ',' && text[at] !== ';') {
    const next = afterBlanks(text, at);
    if (next > at && (!(pragmas & Pragma.NewSource) || next === text.length || ',;'.includes(text[next]))) break;
    const end = CLOSERS[text[at]]
      ? endOfGroup(text, at, pragmas)
      : text[at] === '\\'
        ? at + 2
        : endOfAtom(text, at, pragmas);
    if (end < 0) return ~at;
    at = Math.min(end, text.length);
  }
  return at;
}

/** Appends the line's arguments to `args` as they are written, and returns where they end. */
export function splitModern(line: Line, args: string[]): number {
  const {pragmas} = line;
  const text = markedText(line, line.operandStart, line.end);
  const positionOf = (at: number): number => line.operandStart + (line.marks ? unmarked(text.slice(0, at)).length : at);
  let end = 0;
  for (let at = 0; at < text.length && text[at] !== ';'; at = afterBlanks(text, end + 1)) {
    end = endOfArgument(text, at, pragmas);
    if (end < 0) {
      throw new Fault('bad-argument', `this \`${text[~end]}\` is not closed`, positionOf(~end) - line.start).note(
        'a backslash before it makes it plain text',
      );
    }
    args.push(text.slice(at, end));
    const next = pragmas & Pragma.NewSource ? afterBlanks(text, end) : end;
    if (text[next] !== ',') break;
    end = next;
  }
  return positionOf(end);
}

/** An argument as written, without the braces around it, or else without the backslashes outside its groups. */
export function ungrouped(text: string, pragmas: number): string {
  if (text[0] === '{' && endOfGroup(text, 0, pragmas) === text.length) return text.slice(1, -1);
  if (!text.includes('\\')) return text;
  let plain = '';
  for (let at = 0, end; at < text.length; at = end) {
    if (text[at] === '\\' && at + 1 < text.length) end = ++at + 1;
    else end = Math.max(CLOSERS[text[at]] ? endOfGroup(text, at, pragmas) : 0, endOfAtom(text, at, pragmas));
    plain += text.slice(at, end);
  }
  return plain;
}

/** Arguments as a list that splits into just these again. */
export function groupedList(args: readonly string[], pragmas: number): string {
  const survives = (written: string, argument: string): boolean =>
    endOfArgument(`${written},'"'`, 0, pragmas) === written.length && ungrouped(written, pragmas) === argument;
  const spelled = (argument: string, i: number): string =>
    [argument === '' && i === args.length - 1 ? '{}' : argument, `{${argument}}`].find((written) =>
      survives(written, argument),
    ) ?? argument.replace(/[^\w\u8000-\uffff]/g, '\\$&');
  return args.map(spelled).join(',');
}
