// `%[expression]`, which is replaced by its value outside strings and comments.
import {Fault} from '../../core/diagnostics/fault.js';
import {snapshot} from '../../core/diagnostics/place.js';
import {firstMarkFrom, type Line, LineFlag, type Note, Role} from '../../core/language/line.js';
import type {Operation} from '../../core/language/operation.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Trait} from '../../core/language/traits.js';
import {Char, isAsciiBlank, STARTS_COMMENT} from '../../core/text/characters.js';
import {byteString} from '../../core/text/text.js';
import {Page} from './bodies/page.js';
import {joined, type Snippet, snippetOf} from './bodies/snippet.js';
import {splitFields} from './fields.js';
import {endOfAtom, endOfList, endOfString} from './macros/modern-arguments.js';
import type {Answer} from './oracle.js';

const opensAt = (text: Uint8Array, at: number): boolean =>
  text[at] === Char.Percent && text[at + 1] === Char.OpenBracket;

/** The quick test, for [from, to) of a line. */
export function mayPaste({text}: Line, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (opensAt(text, at)) return true;
  return false;
}

/** The part of an operand that is neither a delimited string nor a comment. With no operation, it is a call's. */
export function codeOf(line: Line, operation?: Operation): [from: number, to: number] {
  const {text, operandStart, end, pragmas} = line;
  const traits = operation?.traits ?? Trait.None;
  const from = traits & Trait.TakesString ? endOfString(text, operandStart, end, pragmas) : operandStart;
  if (from < 0) return [end, end];
  let to = traits & Trait.TakesText ? end : endOfList(line, from);
  // As in `aim #1;address`.
  if (operation?.instruction?.syntax === 'maskedMemory' && text[to] === Char.Semicolon) to = endOfList(line, to + 1);
  if (to < 0) to = end;
  const comment = traits & Trait.TakesText ? /\s;/ : operation && pragmas & Pragma.NewSource ? /[^\s,]\s+#/ : undefined;
  const length = comment ? byteString(text, from, to).search(comment) : -1;
  return [from, length < 0 ? to : from + length + 1];
}

/** Writes a line anew, with values in it. */
export class Paster {
  private readonly page = new Page();

  constructor(private readonly evaluate: (line: Line) => Answer) {}

  /** For the label and the opcode. */
  pasteHead(line: Line): void {
    const isComment = STARTS_COMMENT[line.text[line.nameStart]] === 1;
    this.paste(line, line.start, isComment ? line.nameStart : line.nameEnd);
  }

  /** For [from, to) of the line, whose fields are then found again. In a call, a backslash protects the `%`. */
  paste(line: Line, from: number, to: number, isCall = false): void {
    const {page} = this;
    const source = snippetOf(line, line.start, line.end);
    const {text} = source;
    if (line.notes?.some(({role}) => role === Role.Unpasted) === false) note(line, Role.Unpasted, source.toString());
    /** The columns of the `%[` that are still open. */
    const open: number[] = [];
    let copied = source.from;
    line.marks = undefined;
    page.begin();
    for (let at = from; at < to;) {
      if (opensAt(text, at)) {
        open.push(page.length + at - copied);
      } else if (text[at] === Char.CloseBracket && open.length > 0) {
        page.add(source.slice(copied, (copied = at + 1)), line);
        this.replace(line, open.pop() as number, source, copied);
      }
      const isEscape = isCall && text[at] === Char.Backslash && open.length === 0;
      at = isEscape ? at + 2 : endOfConstant(text, at, to, line.pragmas);
    }
    page.add(source.slice(copied), line);
    page.show(line);
    if (open.length > 0 && !(line.flags & LineFlag.Broken)) {
      line.fail(new Fault('bad-expression', 'this `%[` has no `]`', open[0]));
    }
    const {flags} = line;
    splitFields(line);
    // A name with a value missing from it would only collide with others.
    line.flags |= flags | (flags & LineFlag.Broken ? LineFlag.Inactive : 0);
  }

  /** The page ends with a `%[...]` from `column` on, and the line goes on at `rest` in `source`. */
  private replace(line: Line, column: number, source: Snippet, rest: number): void {
    const {page} = this;
    const [faults, notes] = [line.faults?.length ?? 0, line.notes?.length ?? 0];
    page.show(line);
    const value = line.flags & LineFlag.Broken ? 0 : this.valueAt(line, column);
    if (line.faults && line.faults.length > faults) pinFaults(line, faults, source.slice(rest));
    if (line.notes) note(line, Role.Paste, byteString(line.text, line.start, line.end), line.notes.splice(notes));
    dropMarks(line, column);
    page.cutAt(column);
    page.writeNumber(value);
  }

  /** If there is no value, the line is broken, and 0 stands in. */
  private valueAt(line: Line, column: number): number {
    const {pragmas} = line;
    line.operandStart = line.start + column + 2;
    // The brackets say where it ends, so it may have blanks.
    line.pragmas |= Pragma.NewSource;
    const {value, end} = this.evaluate(line);
    line.pragmas = pragmas;
    if (value === undefined) line.flags |= LineFlag.Broken;
    else if (end !== line.end - 1) line.fail(new Fault('bad-expression', 'expected `]`', end - line.start));
    return value ?? 0;
  }
}

const note = ({notes}: Line, role: Role, text: string, inner?: Note[]): unknown =>
  notes?.push({role, from: 0, to: 0, subject: 0, text, inner});

/** The faults from `first` on will show the line as it is now. */
function pinFaults(line: Line, first: number, rest: Snippet): void {
  const {text, to} = joined([snippetOf(line, line.start, line.end), rest, '\n']);
  for (const finding of line.faults?.slice(first) ?? []) {
    if (finding instanceof Fault) finding.place ??= {...snapshot(line), text, start: 0, end: to - 1};
  }
}

function dropMarks(line: Line, column: number): void {
  if (line.marks) line.marks.length = firstMarkFrom(line.marks, column);
  if (line.marks?.length === 0) line.marks = undefined;
}

/** A `"` with no partner takes two characters. */
function endOfConstant(text: Uint8Array, at: number, to: number, pragmas: number): number {
  const end = endOfAtom(text, at, to, pragmas);
  return text[at] === Char.DoubleQuote && end === at + 1 && !isAsciiBlank(text[at + 1]) ? at + 3 : end;
}
