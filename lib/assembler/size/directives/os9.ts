import {Fault} from '../../../core/diagnostics/fault.js';
import type {Line} from '../../../core/language/line.js';
import {Trait} from '../../../core/language/traits.js';
import {Operator} from '../../../core/values/operators.js';
import {constantOf, subtract, type Value} from '../../../core/values/sum.js';
import {CRC_BYTES} from '../../../formats/os9-crc.js';
import {writeOpcode} from '../../intermediate/encoding.js';
import {BYTE, LOW_BYTE, WORD} from '../../intermediate/fields.js';
import {NOT_CODE} from '../../intermediate/intermediate.js';
import {Remark} from '../../intermediate/line-log.js';
import {offsetIn} from '../../intermediate/linkage.js';
import {Task} from '../../intermediate/tasks.js';
import {expression} from '../../tokenize/expression.js';
import {expressions, ignoredOperand} from '../../tokenize/operands.js';
import type {Sizer} from '../sizer.js';
import type {Directive} from './directive.js';

const SWI2 = 0x103f;
const SYNC_BYTES = 0x87cd;

const BEGIN_MODULE = new Task((pass) => pass.beginModule());

const END_MODULE = new Task((pass, [address, section]) => {
  const size = offsetIn(constantOf(section), pass.resolver.resolve(address));
  pass.endModule(typeof size === 'number' ? size : 0);
});

function systemCall(sizer: Sizer, line: Line): void {
  const {journal, operands} = sizer;
  if (!sizer.target.allowsSystemCalls) {
    throw new Fault('needs-os9', '`os9` needs --format=os9 or --format=obj', line.nameColumn);
  }
  const call = operands.next();
  writeOpcode(journal, SWI2);
  journal.switchTo(NOT_CODE, sizer.location.phaseShift);
  journal.field(BYTE, call, operands.column);
  sizer.log?.note(Remark.SystemCall, 0);
  sizer.advance(3);
}

function beginModule(sizer: Sizer, line: Line): void {
  const {journal, operands, location, resolver} = sizer;
  if (line.operandCount === 5) throw new Fault('bad-operand', '`mod` takes four operands or six', line.operandColumn);
  if (location.moduleData !== undefined) {
    throw new Fault('nested-module', 'a module is already open', line.nameColumn).note('end it with `emod` first');
  }
  sizer.moveTo(0, false);
  journal.defer(BEGIN_MODULE);
  if (sizer.target.hasDataAddress) location.moduleData = 0;

  const put = (field = WORD): Value => {
    const value = operands.next();
    journal.field(field, value, operands.column);
    return value;
  };
  const xor = (a: Value, b: Value): Value => resolver.combine(Operator.Xor, a, b);
  journal.field(WORD, SYNC_BYTES, line.nameColumn);
  const words = xor(xor(put(), put()), SYNC_BYTES);
  const bytes = xor(put(BYTE), put(BYTE));
  const highBytes = resolver.withoutLowByte(words);
  journal.field(LOW_BYTE, xor(xor(words, highBytes), xor(bytes, 0xff)), line.operandColumn);
  for (let i = 4; i < line.operandCount; i++) put();
  sizer.advance(line.operandCount === 6 ? 13 : 9);
}

function endModule(sizer: Sizer, line: Line): void {
  const {location, section} = sizer;
  if (sizer.target.hasDataAddress && location.moduleData === undefined) {
    throw new Fault('stray-emod', '`emod` has no `mod` before it', line.nameColumn);
  }
  const {lineStart, moduleData} = location;
  sizer.journal.defer(END_MODULE, [lineStart, section]);
  sizer.advance(CRC_BYTES);
  if (moduleData !== undefined) location.dataShift = subtract(moduleData, location.next);
  location.moduleData = undefined;
}

export const OS9: readonly Directive[] = [
  {names: ['os9'], traits: Trait.KeepsNoValue | Trait.IsInstruction, parse: expression, size: systemCall},
  {names: ['mod'], parse: expressions(4, 6), size: beginModule},
  {names: ['emod'], parse: ignoredOperand, size: endModule},
];
