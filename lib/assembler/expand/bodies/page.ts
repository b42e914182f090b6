import type {Line} from '../../../core/language/line.js';
import {Char} from '../../../core/text/characters.js';
import type {Snippet} from './snippet.js';

const PAGE_SIZE = 64 << 10;

/** Holds lines as they are written, one after another. A full page is left to the lines that point into it. */
export class Page {
  private bytes: Uint8Array = Buffer.alloc(0);
  /** Where the line being written starts and ends. */
  private start = 0;
  private end = 0;

  get length(): number {
    return this.end - this.start;
  }

  /** Drops what has been written of the line, from a column on. */
  cutAt(column: number): void {
    this.end = this.start + column;
  }

  begin(): void {
    this.start = ++this.end;
  }

  write(text: Uint8Array, from: number, to: number): void {
    if (this.end + to - from >= this.bytes.length) this.turn(to - from);
    const {bytes} = this;
    let {end} = this;
    for (let at = from; at < to; at++) bytes[end++] = text[at];
    this.end = end;
  }

  writeNumber(value: number): void {
    const digits = String(value);
    if (this.end + digits.length >= this.bytes.length) this.turn(digits.length);
    for (let i = 0; i < digits.length; i++) this.bytes[this.end++] = digits.charCodeAt(i);
  }

  /** Its marks go to `line`. */
  add({text, from, to, marks}: Snippet, line: Line): void {
    if (marks !== undefined) {
      for (let i = 0; i < marks.length; i += 2) (line.marks ??= []).push(this.length + marks[i], marks[i + 1]);
    }
    this.write(text, from, to);
  }

  /** Points a line at what has been written. */
  show(line: Line): void {
    this.bytes[this.end] = Char.LineEnd;
    line.pointAt(this.bytes, this.start, this.end);
  }

  private turn(room: number): void {
    const {bytes, start, end, length} = this;
    this.bytes = Buffer.allocUnsafeSlow(Math.max(PAGE_SIZE, 2 * length + room + 1));
    this.bytes.set(bytes.subarray(start, end));
    this.start = 0;
    this.end = length;
  }
}
