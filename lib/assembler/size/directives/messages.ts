import {Fault} from '../../../core/diagnostics/fault.js';
import type {Line} from '../../../core/language/line.js';
import {Trait} from '../../../core/language/traits.js';
import {Char} from '../../../core/text/characters.js';
import {readable} from '../../../core/text/text.js';
import {Task} from '../../intermediate/tasks.js';
import {expression} from '../../tokenize/expression.js';
import {delimitedString, restOfLine} from '../../tokenize/operands.js';
import type {Scanner} from '../../tokenize/scanner.js';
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

function parseAssertion(scanner: Scanner, line: Line): void {
  expression(scanner);
  line.word = '';
  if (!scanner.take(Char.Comma)) return;
  scanner.skipAllowedBlanks();
  delimitedString(scanner, line);
}

const CHECK = new Task((pass, [value], column, text) => {
  if (pass.constant(value, column) !== 0) return;
  throw new Fault('assertion-failed', `assertion failed${text && `: ${readable(text)}`}`, column);
});

function assert({operands, journal}: Sizer, line: Line): void {
  const value = operands.next();
  if (typeof value !== 'number' || value === 0) journal.defer(CHECK, [value], operands.column, line.word);
}

export const MESSAGES: readonly Directive[] = [
  message(['error'], 'user-error'),
  message(['warning', 'msg'], 'user-warning'),
  {
    names: ['assert'],
    traits: Trait.YieldsToUser | Trait.AllowedInStruct | Trait.KeepsNoValue,
    parse: parseAssertion,
    size: assert,
  },
  // Other assemblers' titles and page controls, which do nothing here.
  {names: ['nam', 'ttl', 'pag', 'page', 'spc', '.module', '.bank']},
];
