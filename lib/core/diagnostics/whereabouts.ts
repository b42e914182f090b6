import {skipBlanks} from '../text/characters.js';
import {byteString, readable} from '../text/text.js';
import type {Diagnostic} from './diagnostic.js';
import {type Place, snapshot} from './place.js';

const LONGEST_SOURCE = 4096;

/** A line as a person reads it. One line may bring thousands of messages, so it is decoded once. */
class ReadLine {
  readonly source: string;
  private readonly isUtf8: boolean;
  private bytesCounted = 0;
  private characters = 0;

  constructor(readonly place: Place) {
    const whole = readable(byteString(place.text, place.start, place.end));
    this.isUtf8 = whole.length < place.end - place.start;
    this.source = whole.slice(0, LONGEST_SOURCE);
  }

  charactersIn(bytes: number): number {
    const {text, start, end} = this.place;
    const count = Math.min(bytes, end - start);
    if (!this.isUtf8) return count;
    if (count < this.bytesCounted) this.bytesCounted = this.characters = 0;
    for (; this.bytesCounted < count; this.bytesCounted++) {
      const byte = text[start + this.bytesCounted];
      this.characters += byte >= 0xf0 ? 2 : Number((byte & 0xc0) !== 0x80);
    }
    return this.characters;
  }
}

const latestIn = new WeakMap<Uint8Array, ReadLine>();

/** A fault with no column is shown at the line's first word. */
export function whereabouts(
  place: Place | undefined,
  column?: number,
): Pick<Diagnostic, 'file' | 'line' | 'column' | 'source'> {
  if (!place) return {file: null, line: null, column: null, source: null};
  const {file, number, text, start, end} = place;
  let read = latestIn.get(text);
  if (read?.place.start !== start || read.place.end !== end) latestIn.set(text, (read = new ReadLine(snapshot(place))));
  const characters = read.charactersIn(column ?? skipBlanks(text, start) - start);
  return {file, line: number, column: characters + 1, source: read.source};
}
