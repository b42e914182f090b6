// Arguments under `pragma modern`: strings, brackets and character constants stay whole, and braces group.
import {Fault} from '../../../core/diagnostics/fault.js';
import type {Line} from '../../../core/language/line.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {Char, characterSet, DIGITS, isAsciiBlank, LETTERS} from '../../../core/text/characters.js';
import {joined, type Snippet, snippetOf, spelled, spliced} from '../bodies/snippet.js';
import {escaped} from './arguments.js';

const CLOSERS = new Uint8Array(256);
CLOSERS[Char.OpenParen] = Char.CloseParen;
CLOSERS[Char.OpenBracket] = Char.CloseBracket;
CLOSERS[Char.OpenBrace] = Char.CloseBrace;

const IN_WORD = characterSet(`${LETTERS}${DIGITS}_`);
const NOT_IN_WORD = IN_WORD.map((isIn) => 1 - isIn);
const IS_SPECIAL = characterSet(',; \t\v\f\xc2([{\\\'"');
const IS_WILD = characterSet('{}\\\'"');
const [OPEN, CLOSE] = [spelled('{'), spelled('}')];

// The functions below read `text` up to `to`.

function afterBlanks(text: Uint8Array, at: number, to: number): number {
  for (; at < to; at++) {
    if (text[at] === Char.NoBreakSpaceLead && text[at + 1] === Char.NoBreakSpace) at++;
    else if (!isAsciiBlank(text[at])) break;
  }
  return at;
}

/** Where the string, character constant or lone character at `at` ends. A `"` with no partner is `"AB`. */
export function endOfAtom(text: Uint8Array, at: number, to: number, pragmas: number): number {
  if (text[at] === Char.Quote && !(at > 0 && IN_WORD[text[at - 1]])) {
    return Math.min(at + (text[at + 2] === Char.Quote ? 3 : 2), to);
  }
  if (text[at] !== Char.DoubleQuote) return at + 1;
  return Math.max(endOfString(text, at, to, pragmas), at + 1);
}

/** Where the text that the character at `at` delimits ends, or -1. */
export function endOfString(text: Uint8Array, at: number, to: number, pragmas: number): number {
  for (let end = at + 1; end < to; end++) {
    if (text[end] === text[at]) return end + 1;
    if (text[end] === Char.Backslash && pragmas & Pragma.CEscapes) end++;
  }
  return -1;
}

/** Where the group that opens at `from` ends, or -1. In braces, other brackets need not pair up. */
export function endOfGroup(text: Uint8Array, from: number, to: number, pragmas: number): number {
  const outer: number[] = [];
  let awaited = CLOSERS[text[from]];
  for (let at = from + 1; at < to; at = endOfAtom(text, at, to, pragmas)) {
    const code = text[at];
    if (code === awaited) {
      if (outer.length === 0) return at + 1;
      awaited = outer.pop() as number;
    } else if (CLOSERS[code] !== 0 && (awaited !== Char.CloseBrace || code === Char.OpenBrace)) {
      outer.push(awaited);
      awaited = CLOSERS[code];
    }
  }
  return -1;
}

const endsArgument = (code: number): boolean => code === Char.Comma || code === Char.Semicolon;

/** Where the argument at `from` ends, or the complement of where a bracket is left open. */
function endOfArgument(text: Uint8Array, from: number, to: number, pragmas: number): number {
  for (let at = from; ;) {
    while (at < to && IS_SPECIAL[text[at]] === 0) at++;
    if (at >= to || endsArgument(text[at])) return Math.min(at, to);
    const next = afterBlanks(text, at, to);
    if (next > at && (!(pragmas & Pragma.NewSource) || next >= to || endsArgument(text[next]))) return at;
    const end = CLOSERS[text[at]]
      ? endOfGroup(text, at, to, pragmas)
      : text[at] === Char.Backslash
        ? at + 2
        : endOfAtom(text, at, to, pragmas);
    if (end < 0) return ~at;
    at = end;
  }
}

/** Where the list at `from` ends, or the complement of where a bracket is left open. `args` gets them as written. */
export function endOfList(line: Line, from: number, args?: Snippet[]): number {
  const {text, end: to, pragmas} = line;
  let end = from;
  for (let at = from; at < to && text[at] !== Char.Semicolon; at = afterBlanks(text, end + 1, to)) {
    end = endOfArgument(text, at, to, pragmas);
    if (end < 0) break;
    args?.push(snippetOf(line, at, end));
    const next = pragmas & Pragma.NewSource ? afterBlanks(text, end, to) : end;
    if (text[next] !== Char.Comma) break;
    end = next;
  }
  return end;
}

/** Appends the line's arguments to `args` as they are written, and returns where they end. */
export function splitModern(line: Line, args: Snippet[]): number {
  const end = endOfList(line, line.operandStart, args);
  if (end >= 0) return end;
  throw new Fault(
    'bad-argument',
    `this \`${String.fromCharCode(line.text[~end])}\` is not closed`,
    ~end - line.start,
  ).note('a backslash before it makes it plain text');
}

/** An argument as written, without the braces around it, or else without the backslashes outside its groups. */
export function ungrouped(argument: Snippet, pragmas: number): Snippet {
  const {text, from, to} = argument;
  if (from < to && text[from] === Char.OpenBrace && endOfGroup(text, from, to, pragmas) === to) {
    return argument.slice(from + 1, to - 1);
  }
  let backslashes: number[] | undefined;
  for (let at = from; at < to;) {
    if (text[at] === Char.Backslash && at + 1 < to) (backslashes ??= []).push((at += 2) - 2);
    else at = Math.max(CLOSERS[text[at]] ? endOfGroup(text, at, to, pragmas) : 0, endOfAtom(text, at, to, pragmas));
  }
  return backslashes ? spliced(argument, backslashes, 1) : argument;
}

/** Quotes, backslashes and braces can reach beyond an argument, or be taken off it. */
function isTame({text, from, to}: Snippet): boolean {
  for (let at = from; at < to; at++) if (IS_WILD[text[at]]) return false;
  return true;
}

/** Whether this spelling gives the argument back, whatever quotes follow it in a list. */
function survives(spelling: Snippet, argument: Snippet, pragmas: number): boolean {
  const {text, to} = joined([spelling, `,'"'`]);
  return (
    endOfArgument(text, 0, to, pragmas) === spelling.length &&
    ungrouped(spelling, pragmas).toString() === argument.toString()
  );
}

/** Whether an argument can stand in a list as it is. */
export function isWhole(argument: Snippet, pragmas: number): boolean {
  const {text, from, to} = argument;
  return isTame(argument) ? endOfArgument(text, from, to, pragmas) === to : survives(argument, argument, pragmas);
}

/** The parts of an argument in braces, or with backslashes where those would not hold it. */
export function regrouped(argument: Snippet, pragmas: number): Snippet[] {
  const braced = [OPEN, argument, CLOSE];
  return isTame(argument) || survives(joined(braced), argument, pragmas) ? braced : [escaped(argument, NOT_IN_WORD)];
}
