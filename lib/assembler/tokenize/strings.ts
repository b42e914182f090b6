import {Fault} from '../../core/diagnostics/fault.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Char, DIGIT_VALUE} from '../../core/text/characters.js';
import {byteString} from '../../core/text/text.js';
import type {Scanner} from './scanner.js';

/** Text between two like delimiters, as a byte string. */
export function readString(scanner: Scanner): string {
  if (scanner.next === Char.LineEnd) throw scanner.expected('a string, such as "text"', 'bad-operand');
  const {text, column} = scanner;
  const delimiter = text[scanner.at++];
  const hasEscapes = (scanner.line.pragmas & Pragma.CEscapes) !== 0;
  let from = scanner.at;
  let string = '';
  while (scanner.next !== delimiter) {
    if (scanner.next === Char.LineEnd) {
      throw new Fault('bad-operand', `the string has no closing \`${String.fromCharCode(delimiter)}\``, column).note(
        'the first character of the operand is the delimiter',
      );
    }
    if (text[scanner.at++] !== Char.Backslash || !hasEscapes || scanner.next === Char.LineEnd) continue;
    string += byteString(text, from, scanner.at - 1) + escape(scanner);
    from = scanner.at;
  }
  return string + byteString(text, from, scanner.at++);
}

const ESCAPES: Readonly<Record<string, string>> = {a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r'};

/** As in lwasm, any escape not listed, `\"` among them, gives a backslash. */
function escape(scanner: Scanner): string {
  const number = (base: number, most: number): string => {
    let code = 0;
    for (let i = 0; i < most && DIGIT_VALUE[scanner.next] < base; i++) {
      code = code * base + DIGIT_VALUE[scanner.text[scanner.at++]];
    }
    return String.fromCharCode(code);
  };
  if (DIGIT_VALUE[scanner.next] < 4) return number(8, 3);
  if (!scanner.take(Char.LowerX)) return ESCAPES[String.fromCharCode(scanner.text[scanner.at++])] ?? '\\';
  if (DIGIT_VALUE[scanner.next] === 16 || DIGIT_VALUE[scanner.text[scanner.at + 1]] === 16) {
    throw scanner.expected('two hexadecimal digits', 'bad-operand');
  }
  return number(16, 2);
}
