import {firstMarkFrom, type Line} from '../../../core/language/line.js';
import {bytesOf, byteString} from '../../../core/text/text.js';

/** A stretch of source, such as an argument. It shares the text of its line, which nothing overwrites. */
export class Snippet {
  /** `marks` are as a line's, with columns counted from `from`. */
  constructor(
    readonly text: Uint8Array,
    readonly from: number,
    readonly to: number,
    readonly marks: readonly number[] | undefined,
  ) {}

  get length(): number {
    return this.to - this.from;
  }

  /** Takes positions in `text`. */
  slice(from: number, to = this.to): Snippet {
    return new Snippet(this.text, from, to, this.marks && marksIn(this.marks, from - this.from, to - this.from));
  }

  /** A byte string. */
  toString(): string {
    return byteString(this.text, this.from, this.to);
  }
}

function marksIn(marks: readonly number[], from: number, to: number): number[] | undefined {
  const inside = marks.slice(firstMarkFrom(marks, from), firstMarkFrom(marks, to));
  for (let i = 0; i < inside.length; i += 2) inside[i] -= from;
  return inside.length > 0 ? inside : undefined;
}

export const snippetOf = ({text, start, marks}: Line, from: number, to: number): Snippet =>
  new Snippet(text, from, to, marks && marksIn(marks, from - start, to - start));

export const spelled = (text: string): Snippet => new Snippet(bytesOf(text), 0, text.length, undefined);

export const EMPTY = spelled('');

export function joined(parts: readonly (Snippet | string)[]): Snippet {
  const marks: number[] = [];
  let text = '';
  for (const part of parts) {
    const own = (typeof part === 'string' ? undefined : part.marks) ?? [];
    for (let i = 0; i < own.length; i += 2) marks.push(text.length + own[i], own[i + 1]);
    text += part.toString();
  }
  return new Snippet(bytesOf(text), 0, text.length, marks.length > 0 ? marks : undefined);
}

/** The snippet with `skipped` characters dropped at each of these positions, and `filler` put there. */
export function spliced(snippet: Snippet, positions: readonly number[], skipped: number, filler = ''): Snippet {
  if (positions.length === 0) return snippet;
  const starts = [snippet.from, ...positions.map((at) => at + skipped)];
  return joined(starts.flatMap((from, i) => [i > 0 ? filler : '', snippet.slice(from, positions[i])]));
}
