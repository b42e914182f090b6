import {byteString, utf8ByteString} from './text.js';

export const BYTE_ORDER_MARK = '\xef\xbb\xbf';

/** How much of a file shows its encoding, and whether it is text at all. */
const SAMPLE = 512;

/* eslint-disable no-control-regex -- control characters are the subject here */
const ENCODINGS = [
  {start: /^\xff\xfe|^(?:[\t\n\r -~]\0){4}/, name: 'utf16le'},
  {start: /^\xfe\xff|^(?:\0[\t\n\r -~]){4}/, name: 'utf16be'},
] as const;
const PADDING_AT_LINE_EDGE = /\n[\0\x1a]+|[\0\x1a]+$/g;
const NEVER_IN_TEXT = /[\0-\x06\x0e-\x19\x1c-\x1f]/g;
/* eslint-enable no-control-regex */

const UNUSUAL = /[^\t\n\r -~]/;
const LINE_END = /\r\n?|\n\r/g;
const ANY_LINE_END = /\r\n?|\n\r?/g;

/**
 * Turns the bytes of one file, in chunks of any size, into a byte string whose lines all end in a
 * line feed. UTF-16 becomes UTF-8; any other encoding passes untouched.
 */
export class Decoder {
  /** Undefined until the start of the file has been seen. */
  looksBinary: boolean | undefined = undefined;
  private encoding: 'bytes' | 'utf16le' | 'utf16be' = 'bytes';
  /** The start of the file while it is too short to judge, or the start of a UTF-16 character. */
  private held: Uint8Array = Buffer.alloc(0);
  /** The character that would complete the line end that the last chunk ended in. */
  private partner = '';
  private midLine = false;

  write(chunk: Uint8Array): string {
    const bytes = this.held.length > 0 ? Buffer.concat([this.held, chunk]) : chunk;
    if (this.looksBinary !== undefined) return this.withLineFeeds(this.transcoded(bytes));
    if (bytes.length >= SAMPLE) return this.begin(bytes);
    this.held = Buffer.from(bytes);
    return '';
  }

  end(): string {
    const text = this.looksBinary === undefined ? this.begin(this.held) : '';
    return this.midLine ? `${text}\n` : text;
  }

  private begin(bytes: Uint8Array): string {
    const sample = byteString(bytes, 0, Math.min(bytes.length, SAMPLE));
    const isPlain = !UNUSUAL.test(sample);
    if (!isPlain) this.encoding = ENCODINGS.find(({start}) => start.test(sample))?.name ?? 'bytes';
    this.looksBinary = !isPlain && this.encoding === 'bytes' && isBinary(sample);
    this.held = bytes.subarray(0, 0);
    const text = this.transcoded(bytes);
    return this.withLineFeeds(text.startsWith(BYTE_ORDER_MARK) ? text.slice(BYTE_ORDER_MARK.length) : text);
  }

  private transcoded(bytes: Uint8Array): string {
    if (this.encoding === 'bytes') return byteString(bytes, 0, bytes.length);
    const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
    if (this.encoding === 'utf16be') units.swap16();
    const endsInHalfAPair = units.length > 0 && (units[units.length - 1] & 0xfc) === 0xd8;
    const whole = units.length - (endsInHalfAPair ? 2 : 0);
    this.held = Buffer.from(bytes.subarray(whole));
    return utf8ByteString(units.toString('utf16le', 0, whole));
  }

  /** CR and LF pair up in either order, also across chunks: a false blank line would end a scope. */
  private withLineFeeds(chunk: string): string {
    if (chunk === '') return chunk;
    let text = chunk[0] === this.partner ? chunk.slice(1) : chunk;
    this.partner = partnerFor(text);
    if (text.includes('\r')) text = text.replace(LINE_END, '\n');
    if (text !== '') this.midLine = !text.endsWith('\n');
    return text;
  }
}

function partnerFor(text: string): string {
  let start = text.length;
  while (text[start - 1] === '\n' || text[start - 1] === '\r') start--;
  const last = text.length - start > 1 ? text.slice(start).match(ANY_LINE_END)?.at(-1) : text.slice(start);
  return last?.length === 1 ? (last === '\n' ? '\r' : '\n') : '';
}

function isBinary(sample: string): boolean {
  const controls: string[] = sample.replace(PADDING_AT_LINE_EDGE, '').match(NEVER_IN_TEXT) ?? [];
  return controls.length >= (controls.includes('\0') ? 2 : 16);
}
