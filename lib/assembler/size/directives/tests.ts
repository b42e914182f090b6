// What tests are to an ordinary run: they give no bytes, and define nothing. lib/testing has rows of its own.
import {Fault} from '../../../core/diagnostics/fault.js';
import {cutFault} from '../../../core/language/cut-operands.js';
import type {Line} from '../../../core/language/line.js';
import {Trait} from '../../../core/language/traits.js';
import {Char, characterSet, skipBlanks} from '../../../core/text/characters.js';
import type {Expander} from '../../expand/expander.js';
import {TestBlock} from '../../expand/test-block.js';
import type {Scanner} from '../../tokenize/scanner.js';
import type {Directive} from './directive.js';
import {parseAssertion} from './messages.js';

export function recordTest(expander: Expander, line: Line, keep?: (test: TestBlock) => void): void {
  if (line.text[line.operandStart] === Char.DoubleQuote) return void new TestBlock(expander, line, keep);
  throw new Fault('bad-operand', 'a test needs a name in double quotes', line.operandColumn).note(
    'write `test "name"`; the instruction is `tst`',
  );
}

export function refuseOutsideTest(_stage: unknown, line: Line): never {
  throw new Fault('misplaced-test', `\`${line.operation.name}\` has no \`test\` before it`, line.nameColumn);
}

const GOES_ON = characterSet('&|=<>!+-/%^,');

/** Half a condition would pass, and `cpu.a` is no symbol by which to tell the other half from a comment. */
export function parseExpectation(scanner: Scanner, line: Line): void {
  parseAssertion(scanner, line);
  const {text, at} = scanner;
  if (scanner.atWordEnd && GOES_ON[text[skipBlanks(text, at)]]) throw cutFault(line, at, true);
}

export const TESTS: readonly Directive[] = [
  {names: ['test'], traits: Trait.YieldsToUser, expand: recordTest},
  {names: ['endtest', 'stub'], traits: Trait.YieldsToUser, expand: refuseOutsideTest},
  {names: ['expect'], traits: Trait.YieldsToUser, parse: parseExpectation},
];
