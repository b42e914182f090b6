// An editor has characters where the build has bytes. These go between the two.
import {isUtf8} from 'node:buffer';
import {bytesOf} from '../core/text/text.js';

/** As the protocol has them. To the assembler, LF CR is one as well. */
export const LINE_END = /\r\n?|\n/;
const ANY_LINE_END = /\r\n?|\n\r?/g;
const LF_CR = /(?<!\r)\n\r/;

/** What Windows has at $80 to $9F. Editors tend to read Latin-1 so. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const WIDE: Readonly<Partial<Record<string, string>>> = {fffe: 'utf-16le', feff: 'utf-16be'};

const wideEncodingOf = (bytes: Buffer): string | undefined => WIDE[bytes.toString('hex', 0, 2)];

/** A file as an editor shows it. */
export function textIn(bytes: Buffer): string {
  const encoding = wideEncodingOf(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  return encoding ? new TextDecoder(encoding).decode(bytes) : bytes.toString('latin1');
}

/** What the build would read if this text were saved over a file with these bytes. */
export function savedOver(saved: Buffer, text: string): Buffer {
  const lines = !LF_CR.test(text) && hasLfCr(saved) ? withLfCr(text) : text;
  return wideEncodingOf(saved) || isUtf8(saved) ? Buffer.from(lines) : inSingleBytes(lines, saved);
}

const hasLfCr = (bytes: Buffer): boolean => bytes.includes('\r') && LF_CR.test(textIn(bytes));

/** An editor that makes all line ends alike has seen n of LF CR as n + 1 of its own. */
const withLfCr = (text: string): string =>
  text.replace(/(?:\r\n?|\n){2,}/g, (run) => '\n\r'.repeat(run.split(LINE_END).length - 2));

/** An editor that took the file for UTF-8 has lost its bytes, so a line that is as it was gets them back. */
function inSingleBytes(text: string, saved: Buffer): Buffer {
  const unusual = saved.toString('latin1').match(/^.*[\x80-\xff].*$/gm) ?? [];
  const originals = new Map(unusual.map((line) => [bytesOf(line).toString('utf8'), line]));
  const narrow = (char: string): string =>
    WINDOWS_1252.includes(char) ? String.fromCharCode(0x80 + WINDOWS_1252.indexOf(char)) : '?';
  return bytesOf(text.replace(/.+/g, (line) => originals.get(line) ?? line.replace(/[\u0100-\u{10ffff}]/gu, narrow)));
}

/** For each line of the assembler, the editor's; both count from 0. Undefined if they are the same. */
export function editorLinesOf(bytes: Buffer): number[] | undefined {
  if (!hasLfCr(bytes)) return undefined;
  const text = textIn(bytes);
  const ends = Array.from(text.matchAll(new RegExp(LINE_END, 'g')), ({index}) => index);
  const lines = [0];
  let line = 0;
  for (const {0: end, index} of text.matchAll(ANY_LINE_END)) {
    while (ends[line] < index + end.length) line++;
    lines.push(line);
  }
  return lines;
}
