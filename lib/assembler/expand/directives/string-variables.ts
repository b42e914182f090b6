import {Fault} from '../../../core/diagnostics/fault.js';
import {Origin} from '../../../core/diagnostics/place.js';
import type {Line} from '../../../core/language/line.js';
import {requireOperandEnd} from '../../../core/language/operand-end.js';
import {Trait} from '../../../core/language/traits.js';
import {Char, endsWord} from '../../../core/text/characters.js';
import {byteString, grouped} from '../../../core/text/text.js';
import {MAX_LINE_LENGTH} from '../../settings.js';
import type {Expander} from '../expander.js';
import {textTemplate} from '../bodies/template.js';
import type {ExpandDirective} from './directive.js';

const ESCAPES: Readonly<Record<string, string>> = {n: '\n', r: '\r', t: '\t', f: '\f', e: '\x1b'};
const SPECIAL = /\\x([0-9A-Fa-f]{2})|\\(.?)|%\(([^)"]*)\)|"/gs;

/** Reads a string in double quotes at `start`, with escapes and `%(name)` replaced. */
function readString({strings, frames}: Expander, line: Line, start: number): string {
  if (endsWord(line.text, start)) return '';
  if (line.text[start] !== Char.DoubleQuote) {
    throw new Fault('bad-operand', 'expected a string in double quotes', start - line.start);
  }
  const source = byteString(line.text, start + 1, line.end);
  let result = '';
  let from = 0;
  for (const {0: whole, 1: code, 2: escape, 3: name, index} of source.matchAll(SPECIAL)) {
    result += source.slice(from, index);
    from = index + whole.length;
    if (whole === '"') {
      requireOperandEnd(line, start + 1 + from);
      from = source.length;
      break;
    }
    if (code) result += String.fromCharCode(parseInt(code, 16));
    else result += whole.startsWith('%') ? (strings.get(name) ?? '') : (ESCAPES[escape] ?? escape);
    if (result.length > MAX_LINE_LENGTH) {
      throw new Fault('limit', `the string is longer than the limit of ${grouped(MAX_LINE_LENGTH)} bytes`).fatal();
    }
  }
  frames.meter.count(result.length, line.origin);
  return result + source.slice(from);
}

function setString(expander: Expander, line: Line): void {
  const operand = line.operandText();
  if (operand === '') throw new Fault('bad-operand', '`setstr` needs `name="text"`', line.operandColumn);
  const equals = operand.indexOf('=');
  if (equals < 0) expander.strings.delete(operand);
  else expander.strings.set(operand.slice(0, equals), readString(expander, line, line.operandStart + equals + 1));
}

function includeString(expander: Expander, line: Line): void {
  const lines = readString(expander, line, line.operandStart).split(/\r\n?|\n\r?/);
  if (lines.at(-1) === '') lines.pop();
  const origin = new Origin('includestr', 'includestr', line);
  origin.listedName = 'INCLUDESTR';
  expander.pushBody(
    origin,
    {body: lines.map((text) => textTemplate(text, line)), hasEndLabel: false, hasOwnPoints: false},
    [],
  );
}

export const STRING_DIRECTIVES: readonly ExpandDirective[] = [
  {names: ['setstr'], traits: Trait.PassesOn, expand: setString},
  {names: ['includestr'], traits: Trait.PassesOn | Trait.Includes, expand: includeString},
];
