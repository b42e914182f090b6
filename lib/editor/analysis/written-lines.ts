import type {Origin} from '../../core/diagnostics/place.js';
import {whereabouts} from '../../core/diagnostics/whereabouts.js';
import {Role} from '../../core/language/line.js';
import {Char} from '../../core/text/characters.js';
import {readable} from '../../core/text/text.js';
import {isFromFile, type SeenLine, textOf, withText} from './witness.js';

/** A stretch of a line as it is written in a file. Columns count bytes. */
export interface Spot {
  readonly line: SeenLine;
  readonly from: number;
  readonly to: number;
}

const COMMENT = /^\s*[*;]+ ?(.*)$/s;
const MOST_COMMENT_LINES = 20;
const MOST_CALLERS = 64;

const unpastedText = ({notes}: SeenLine): string | undefined => notes.find(({role}) => role === Role.Unpasted)?.text;

/** Where a word stands whole in [from, to) of a line, and is neither a reference nor pasted to one. */
function occurrences(line: SeenLine, word: string, from: number, to: number): Spot[] {
  const text = textOf(line);
  const spots: Spot[] = [];
  for (let at = text.indexOf(word, from); at >= 0 && at + word.length <= to; at = text.indexOf(word, at + 1)) {
    const [before, after] = [text.slice(Math.max(at - 1, 0), at), text.substr(at + word.length, 2)];
    const isReference = text.endsWith('\\{', at);
    if (!isReference && !/[\w.@?$\\}\]]/.test(before) && !/^(?:[\w.@?$]|\\[\w{]|\{\d|%\[)/.test(after)) {
      spots.push({line, from: at, to: at + word.length});
    }
  }
  return spots;
}

/** The lines as their files have them, and the way back to them from an expansion. */
export class WrittenLines {
  /** By name and line number. */
  readonly files = new Map<string, SeenLine[]>();
  /** For a line that passes arguments: how long its comment is. */
  private readonly commentLengths = new Map<SeenLine, number>();
  /** For each loop: the line before its first round. */
  private readonly closings = new Map<Origin, SeenLine | undefined>();

  constructor(lines: readonly SeenLine[]) {
    let previous: SeenLine | undefined;
    for (const line of lines) {
      let numbered = this.files.get(line.file);
      if (!numbered) this.files.set(line.file, (numbered = []));
      const unpasted = unpastedText(line);
      if (isFromFile(line)) numbered[line.number] ??= unpasted === undefined ? line : withText(line, unpasted);
      if (line.origin.isLoop && !this.closings.has(line.origin)) this.closings.set(line.origin, previous);
      previous = line;
      const call = line.notes.find(({role}) => role === Role.Call);
      if (call && numbered[line.number]) {
        this.commentLengths.set(numbered[line.number], line.end - line.start - call.to);
      }
    }
  }

  at(file: string, number: number): SeenLine | undefined {
    return this.files.get(file)?.[number];
  }

  /** Where a name on a line was written: on that line, or in the arguments of a call. Nowhere, if it was pasted together. */
  spotsOf(line: SeenLine, from: number, to: number): Spot[] {
    if (isFromFile(line) && unpastedText(line) === undefined) return [{line, from, to}];
    const written = this.at(line.file, line.number);
    const [expanded, source] = [textOf(line), written ? textOf(written) : ''];
    const word = expanded.slice(from, to);
    let [prefix, suffix] = [0, 0];
    while (prefix < source.length && source[prefix] === expanded[prefix]) prefix++;
    while (suffix < source.length - prefix && source.at(-1 - suffix) === expanded.at(-1 - suffix)) suffix++;
    const shift = to <= prefix ? 0 : from >= expanded.length - suffix ? source.length - expanded.length : undefined;
    const isComment = written && written.operandFrom < source.length && source[written.operandFrom] === ';';
    if (written && !isComment && shift !== undefined) {
      const exact = occurrences(written, word, from + shift, to + shift);
      if (exact.length > 0) return exact;
    }
    const own = written && !isComment ? occurrences(written, word, prefix, source.length - suffix) : [];

    // A `rept` writes a line of its own for its counter.
    const callers =
      line.origin.kind === 'rept' && written && line.number === line.origin.callerLine
        ? [written]
        : this.callersOf(line);
    for (const caller of callers) {
      const passed = occurrences(
        caller,
        word,
        caller.operandFrom,
        caller.end - caller.start - (this.commentLengths.get(caller) ?? 0),
      );
      if (passed.length > 0) return [...own, ...passed];
    }
    return own;
  }

  /** For a line of a loop: the scopes of the loops' own lines, innermost first. */
  scopesAround({origin}: SeenLine): number[] {
    const closing = this.closings.get(origin);
    return closing ? [closing.scope, ...this.scopesAround(closing)] : [];
  }

  /** Innermost first. */
  callersOf({origin: innermost}: SeenLine): SeenLine[] {
    const callers: SeenLine[] = [];
    for (
      let origin = innermost;
      origin.parent && origin.kind !== 'include' && callers.length < MOST_CALLERS;
      origin = origin.parent
    ) {
      const caller = this.at(origin.callerFile, origin.callerLine);
      if (caller) callers.push(caller);
    }
    return callers;
  }

  commentAbove({file, number}: SeenLine): string | undefined {
    const lines: string[] = [];
    for (let above = number - 1; lines.length < MOST_COMMENT_LINES; above--) {
      const line = this.at(file, above);
      const comment = line && line.nameTo === 0 && line.labelTo === 0 ? COMMENT.exec(textOf(line)) : null;
      if (!comment) break;
      lines.unshift(readable(comment[1]).trimEnd());
    }
    return lines.join('\n').trim() || undefined;
  }
}

/** A column in bytes as the protocol counts it. */
export function characterAt(line: SeenLine, column: number): number {
  for (let at = line.start; at < line.start + column; at++) {
    if (line.text[at] >= Char.FirstNonAscii) return (whereabouts(line, column).column as number) - 1;
  }
  return column;
}
