import {HEAP} from '../../core/storage/arena.js';
import {Char} from '../../core/text/characters.js';
import {BYTE_ORDER_MARK} from '../../core/text/decoder.js';
import {MAX_LINE_LENGTH} from '../settings.js';

/** Whole lines, each ending in a line feed. The string finds line ends faster; the bytes scan faster. */
export class Block {
  readonly bytes: Uint8Array;

  private readonly text: string;

  constructor(lines: string, allocator = HEAP) {
    this.text = withoutLitter(lines);
    const bytes = allocator.bytes(this.text.length);
    bytes.write(this.text, 'latin1');
    this.bytes = bytes;
  }

  endOfLine(from: number): number {
    return this.bytes[from] === Char.LineEnd ? from : this.text.indexOf('\n', from);
  }
}

/**
 * Splits text into its whole lines and the unfinished rest. A rest that is already too long goes
 * out as a line, to be refused by whoever knows its number.
 */
export function cutAfterLastLine(text: string): [rest: string] | [lines: string, rest: string] {
  // A search backwards is the slower by far, and a line that is too long would be searched at each chunk.
  const cut = text.includes('\n') ? text.lastIndexOf('\n') + 1 : 0;
  if (text.length - cut > MAX_LINE_LENGTH) return [`${text}\n`, ''];
  return cut === 0 ? [text] : [text.slice(0, cut), text.slice(cut)];
}

/** Does what split2 does for the chain, where lines are wanted at once. The last text must end its line. */
export class LineCutter {
  private rest = '';

  /** The lines that this text completes, if any. */
  cut(text: string): string | undefined {
    const parts = cutAfterLastLine(this.rest + text);
    this.rest = parts[parts.length - 1];
    return parts.length > 1 ? parts[0] : undefined;
  }
}

// eslint-disable-next-line no-control-regex
const LITTER = /((?:[\0\x1a]+|\xef\xbb\xbf)+)(\n?)/g;

/** Drops byte-order marks and padding from the edges of lines, where `cat` leaves them. */
function withoutLitter(lines: string): string {
  if (!lines.includes('\0') && !lines.includes('\x1a') && !lines.includes(BYTE_ORDER_MARK)) return lines;
  return lines.replace(LITTER, (whole: string, litter: string, lineEnd: string, at: number) => {
    const startsLine = at === 0 || lines[at - 1] === '\n';
    if (litter.length > MAX_LINE_LENGTH || (!startsLine && !lineEnd)) return whole;
    const isPaddingAlone = startsLine && !litter.endsWith(BYTE_ORDER_MARK);
    return isPaddingAlone ? '' : lineEnd;
  });
}
