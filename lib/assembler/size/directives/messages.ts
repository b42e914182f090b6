import {Fault} from '../../../core/diagnostics/fault.js';
import type {Line} from '../../../core/language/line.js';
import {Trait} from '../../../core/language/traits.js';
import {Char, skipBlanks} from '../../../core/text/characters.js';
import {byteString, readable} from '../../../core/text/text.js';
import type {Value} from '../../../core/values/sum.js';
import {GLOBAL} from '../../../core/values/symbol-names.js';
import {type SecondPass, Task} from '../../intermediate/tasks.js';
import {expression} from '../../tokenize/expression.js';
import {restOfLine} from '../../tokenize/operands.js';
import type {Scanner} from '../../tokenize/scanner.js';
import {readString} from '../../tokenize/strings.js';
import type {Sizer} from '../sizer.js';
import type {Directive} from './directive.js';

const message = (names: string[], code: 'user-error' | 'user-warning'): Directive => ({
  names,
  parse: restOfLine,
  size({reporter}, line) {
    const text = readable(line.word).trimEnd() || `the source reached this \`${line.operation.name}\``;
    reporter.report(new Fault(code, text, line.nameColumn), line);
  },
});

// A message is a byte string, in which these stand for its values.
const DECIMAL = '\u0100';
const HEXADECIMAL = '\u0101';
const VALUE = /([\u0100\u0101])/;

/** Strings and values, separated by commas, into `line.word`. */
function parseItems(scanner: Scanner, line: Line): void {
  do {
    scanner.at = skipBlanks(scanner.text, scanner.at);
    if (scanner.next === Char.DoubleQuote) {
      line.word += readString(scanner);
      scanner.skipAllowedBlanks();
      continue;
    }
    const opening = byteString(scanner.text, scanner.at, Math.min(scanner.at + 4, line.end));
    const isHex = opening.toLowerCase() === 'hex(' && !scanner.run.functions.find('hex', GLOBAL);
    if (isHex) scanner.at += 4;
    expression(scanner);
    if (isHex) scanner.expect(Char.CloseParen, 'bad-expression');
    scanner.skipAllowedBlanks();
    line.word += isHex ? HEXADECIMAL : DECIMAL;
  } while (scanner.take(Char.Comma));
}

export function parsePrint(scanner: Scanner, line: Line): void {
  scanner.isInMessage = true;
  line.word = '';
  if (scanner.next !== Char.LineEnd && scanner.next !== Char.Semicolon) parseItems(scanner, line);
}

/** One string between any other delimiters, as `fcc` takes it. */
const OTHERWISE_DELIMITED = /^([^\w"\s])(?:(?!\1)[^,]|,(?!"))*\1(?:\s|$)/;

export function parseAssertion(scanner: Scanner, line: Line): void {
  scanner.isInMessage = true;
  line.word = '';
  expression(scanner);
  if (!scanner.take(Char.Comma)) return;
  scanner.skipAllowedBlanks();
  if (OTHERWISE_DELIMITED.test(byteString(scanner.text, scanner.at, Math.min(line.end, scanner.at + 4096)))) {
    line.word = readString(scanner);
  } else {
    parseItems(scanner, line);
  }
}

/** A message with the text of each of its values put in. Undefined if one has none. */
export function filled(text: string, shown: (index: number, isHex: boolean) => string | undefined): string | undefined {
  const parts = text
    .split(VALUE)
    .map((part, i) => (i % 2 === 0 ? readable(part) : shown(i >> 1, part === HEXADECIMAL)));
  return parts.includes(undefined) ? undefined : parts.join('');
}

/** Undefined if a value has a mistake, which has been reported. */
const composed = (pass: SecondPass, text: string, values: readonly Value[], column: number): string | undefined =>
  filled(text, (index, isHex) => pass.shown(values[index], isHex, column));

const CHECK = new Task((pass, pending, column, text) =>
  pass.afterCycles(pending, (values) => {
    if (pass.constant(values[0], column) !== 0) return;
    const reason = composed(pass, text, values.slice(1), column);
    throw new Fault('assertion-failed', `assertion failed${reason ? `: ${reason}` : ''}`, column);
  }),
);

const PRINT = new Task((pass, pending, column, text) =>
  pass.afterCycles(pending, (values) => {
    const line = composed(pass, text, values, column);
    if (line !== undefined) pass.print(line);
  }),
);

function valuesOn({operands}: Sizer, line: Line): Value[] {
  const values: Value[] = [];
  while (values.length < line.operandCount) values.push(operands.next());
  return values;
}

function assert(sizer: Sizer, line: Line): void {
  const values = valuesOn(sizer, line);
  if (typeof values[0] !== 'number' || values[0] === 0) {
    sizer.journal.defer(CHECK, values, line.operandColumn, line.word);
  }
}

const OURS = Trait.YieldsToUser | Trait.AllowedInStruct | Trait.KeepsNoValue;

export const MESSAGES: readonly Directive[] = [
  message(['error'], 'user-error'),
  message(['warning', 'msg'], 'user-warning'),
  {names: ['assert'], traits: OURS, parse: parseAssertion, size: assert},
  {
    names: ['print'],
    traits: OURS,
    parse: parsePrint,
    size: (sizer, line) => sizer.journal.defer(PRINT, valuesOn(sizer, line), line.operandColumn, line.word),
  },
  // Other assemblers' titles and page controls, which do nothing here.
  {names: ['nam', 'ttl', 'pag', 'page', 'spc', '.module', '.bank']},
];
