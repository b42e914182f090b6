import {Decoder} from '../text/decoder.js';
import {bytesOf} from '../text/text.js';
import {Origin, type Place} from './place.js';

// eslint-disable-next-line no-control-regex
const FINAL_PADDING = /(?<![\0\x1a])[\0\x1a]+\n?$/;

/** A line of a small text file, such as a batch file or a link script. */
export interface TextLine {
  /** A byte string. */
  readonly text: string;
  readonly place: Place;
}

/** Reads any encoding and line ends that a source may have. `file` is what messages call it. */
export function* linesOf(file: string, chunks: Iterable<Uint8Array>): Generator<TextLine> {
  const decoder = new Decoder();
  const source = Array.from(chunks, (chunk) => decoder.write(chunk)).join('') + decoder.end();
  const origin = new Origin('source', file, undefined);

  for (const [ordinal, text] of source.replace(FINAL_PADDING, '').split('\n').entries()) {
    const place = {
      file,
      number: ordinal + 1,
      origin,
      ordinal,
      pragmas: 0,
      text: bytesOf(text),
      start: 0,
      end: text.length,
    };
    yield {text, place};
  }
}
