import {Fault, quoted} from '../diagnostics/fault.js';
import {Char, endOfWord, endsWord, skipBlanks} from '../text/characters.js';
import {byteString, readable} from '../text/text.js';
import type {Line} from './line.js';
import {Pragma} from './pragmas.js';

/** The word at `at`, for a message. */
export function wordAt(text: Uint8Array, at: number): string {
  return quoted(readable(byteString(text, at, endOfWord(text, at))));
}

/** Throws unless only a comment can follow the operand that ends at `at`. */
export function requireOperandEnd(line: Line, at: number): void {
  const {text} = line;
  if (line.pragmas & Pragma.NewSource) {
    at = skipBlanks(text, at);
    if (text[at] === Char.LineEnd || text[at] === Char.Semicolon || text[at] === Char.Hash) return;
    throw unexpected(line, at).note('under `pragma newsource` a comment starts with `;`');
  }
  if (endsWord(text, at)) return;
  throw unexpected(line, at).note(text[at] === Char.Semicolon ? 'put a space before the comment' : undefined);
}

const unexpected = (line: Line, at: number): Fault =>
  new Fault('bad-operand', `unexpected ${wordAt(line.text, at)} after the operand`, at - line.start);
