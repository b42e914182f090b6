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
  throw unexpected(line, at);
}

/** What a line most likely meant, by its opcode and operand up to and including what is unexpected. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/;$/, 'put a space before the comment'],
  [
    /^(?:fc[cnsz]|\.(?:asci[isz]|str[sz]?)) .*,$/,
    'a string stands alone on its line: `fcn` ends it with a zero, and `fcb` can add other bytes',
  ],

  [/[^ ,[],[xyus]\+$/, 'a register that steps takes no offset, not even 0: write `,x+` or `,x++`'],
];

function adviceOn(line: Line, at: number): string | undefined {
  const operand = byteString(line.text, Math.max(line.operandStart, at - 200), Math.min(at + 1, line.end));
  return ADVICE.find(([pattern]) => pattern.test(`${line.operation.name} ${operand.toLowerCase()}`))?.[1];
}

const unexpected = (line: Line, at: number): Fault =>
  new Fault('bad-operand', `unexpected ${wordAt(line.text, at)} after the operand`, at - line.start).note(
    adviceOn(line, at),
  );
