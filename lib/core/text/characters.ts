// Sources are bytes. Every line ends in a line feed, so scanners need no bounds checks.

export const enum Char {
  Tab = 9,
  LineEnd = 10,
  VerticalTab = 11,
  FormFeed = 12,
  Space = 32,
  Bang = 33,
  DoubleQuote = 34,
  Hash = 35,
  Dollar = 36,
  Percent = 37,
  Ampersand = 38,
  Quote = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  At = 64,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  LowerB = 98,
  LowerC = 99,
  LowerF = 102,
  LowerP = 112,
  LowerR = 114,
  LowerX = 120,
  OpenBrace = 123,
  CloseBrace = 125,
  Tilde = 126,
  FirstNonAscii = 0x80,
  NoBreakSpace = 0xa0,
  NoBreakSpaceLead = 0xc2,
}

/** A table with 1 for each of the given characters. */
export function characterSet(members: string): Uint8Array {
  const set = new Uint8Array(256);
  for (let i = 0; i < members.length; i++) set[members.charCodeAt(i)] = 1;
  return set;
}

export const DIGITS = '0123456789';
export const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** What most symbols start with, and nothing else does. */
export const STARTS_NAME = characterSet(`${LETTERS}_`);
export const IS_LETTER = characterSet(LETTERS);
export const IN_SYMBOL = characterSet(`${LETTERS}${DIGITS}_.$@?`);
export const STARTS_COMMENT = characterSet('*;#');

export const LOWER_CASE = new Uint8Array(256);
for (let code = 0; code < 256; code++) LOWER_CASE[code] = IS_LETTER[code] ? code | 0x20 : code;

/** The value of each hexadecimal digit; 16 for any other character. */
export const DIGIT_VALUE = new Uint8Array(256).fill(16);
for (let value = 0; value < 16; value++) {
  const digit = value.toString(16);
  DIGIT_VALUE[digit.charCodeAt(0)] = DIGIT_VALUE[digit.toUpperCase().charCodeAt(0)] = value;
}

/** For use in a loop, where V8 would not take the table itself for a constant. */
export const digitValue = (code: number): number => DIGIT_VALUE[code];

export const isDigit = (code: number): boolean => code >= Char.Zero && code <= Char.Nine;

export const isAsciiBlank = (code: number): boolean =>
  code === Char.Space || code === Char.Tab || code === Char.FormFeed || code === Char.VerticalTab;

/** What a byte is to the fields of a line. Only `Unsure` needs a look at its neighbours. */
const enum Kind {
  Word,
  Unsure,
  Blank,
  LineEnd,
}

const KINDS = new Uint8Array(256);
for (let code = 0; code <= Char.Space; code++) if (isAsciiBlank(code)) KINDS[code] = Kind.Blank;
KINDS[Char.NoBreakSpace] = KINDS[Char.NoBreakSpaceLead] = Kind.Unsure;
KINDS[Char.LineEnd] = Kind.LineEnd;

/** The length in bytes of the no-break space, in UTF-8 or Latin-1, that may start at an `Unsure` byte; or 0. */
function noBreakSpaceWidth(text: Uint8Array, at: number): number {
  if (text[at] === Char.NoBreakSpaceLead) return text[at + 1] === Char.NoBreakSpace ? 2 : 0;
  const endsUtf8Character = at > 0 && text[at - 1] >= Char.FirstNonAscii && text[at - 1] !== Char.NoBreakSpace;
  return endsUtf8Character ? 0 : 1;
}

export function skipBlanks(text: Uint8Array, at: number): number {
  for (;;) {
    const kind = KINDS[text[at]];
    const width = kind === Kind.Blank ? 1 : kind === Kind.Unsure ? noBreakSpaceWidth(text, at) : 0;
    if (width === 0) return at;
    at += width;
  }
}

/** Whether a blank or the end of the line stands at `at`. */
export function endsWord(text: Uint8Array, at: number): boolean {
  const kind = KINDS[text[at]];
  return kind > Kind.Unsure || (kind === Kind.Unsure && noBreakSpaceWidth(text, at) !== 0);
}

export function endOfWord(text: Uint8Array, at: number): number {
  while (!endsWord(text, at)) at++;
  return at;
}
