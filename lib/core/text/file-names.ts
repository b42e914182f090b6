// A file's name may be any bytes. In one that is not UTF-8, each byte from $80 up is kept as a
// lone surrogate, U+DC80 to U+DCFF, which no decoded text contains.
import {bytesOf, readable, utf8ByteString} from './text.js';

const IS_ASCII = /^[ -~]*$/;

const KEPT_BYTES = /([\udc80-\udcff]+)/u;

/** The name that a byte string spells. */
export function fileNameOf(bytes: string): string {
  if (IS_ASCII.test(bytes)) return bytes;
  const text = readable(bytes);
  if (text !== bytes || utf8ByteString(text) === bytes) return text;
  const decoded = bytesOf(bytes).toString('utf8');
  if (utf8ByteString(decoded) === bytes) return decoded;
  return bytes.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(0xdc00 | byte.charCodeAt(0)));
}

/** The byte string that spells a name. */
export function spellingOf(name: string): string {
  if (IS_ASCII.test(name)) return name;
  return name
    .split(KEPT_BYTES)
    .map((part, i) => (i % 2 === 0 ? utf8ByteString(part) : bytesOf(part).toString('latin1')))
    .join('');
}

/** A name as Node's file functions take it. */
export const nativeName = (name: string): string | Buffer => (name.isWellFormed() ? name : bytesOf(spellingOf(name)));

/** For a person: kept bytes are read as Latin-1. */
export const legible = (text: string): string =>
  text.isWellFormed()
    ? text
    : text.replace(/[\udc80-\udcff]/gu, (byte) => String.fromCharCode(byte.charCodeAt(0) & 0xff));
