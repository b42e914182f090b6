// A "byte string" holds one source byte per character, whatever the file's encoding.

const SHORT_TEXT = 12;
const NOT_ASCII = /[\x80-\xff]/;

export function byteString(text: Uint8Array, from: number, to: number): string {
  if (to - from > SHORT_TEXT) return Buffer.from(text.buffer, text.byteOffset + from, to - from).toString('latin1');
  let short = '';
  for (let at = from; at < to; at++) short += String.fromCharCode(text[at]);
  return short;
}

export const bytesOf = (text: string): Buffer => Buffer.from(text, 'latin1');

/** A byte string as a person reads it: as UTF-8 where it is valid, else as Latin-1. */
export function readable(text: string): string {
  if (!NOT_ASCII.test(text)) return text;
  const decoded = bytesOf(text).toString('utf8');
  return decoded.includes('\ufffd') ? text : decoded;
}

export const utf8ByteString = (text: string): string => Buffer.from(text, 'utf8').toString('latin1');

export const asciiLowerCase = (text: string): string =>
  NOT_ASCII.test(text) ? text.replace(/[A-Z]+/g, (run) => run.toLowerCase()) : text.toLowerCase();

/** Upper-case hexadecimal of at least `digits` digits; a negative number shows its 32 bits. */
export const hex = (value: number, digits: number): string =>
  (value >>> 0).toString(16).toUpperCase().padStart(digits, '0');

export const addressText = (address: number): string => `$${hex(address, 4)}`;

export const hexBytes = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('hex').toUpperCase();

/** 65536 as "65,536", without the start-up cost of Intl. */
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

/** A width of 0 keeps the tabs. */
export function withTabsExpanded(text: string, width: number): string {
  if (width <= 0) return text;
  let done = '';
  let from = 0;
  for (let tab; (tab = text.indexOf('\t', from)) >= 0; from = tab + 1) {
    done += text.slice(from, tab);
    done += ' '.repeat(width - (done.length % width));
  }
  return done + text.slice(from);
}
