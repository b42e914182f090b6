// Directives that reserve or fill a stretch of memory.
import {Fault} from '../../../core/diagnostics/fault.js';
import {type Line, LineFlag, NO_LABEL} from '../../../core/language/line.js';
import {Trait} from '../../../core/language/traits.js';
import {NO_SECTION} from '../../../core/values/link-terms.js';
import {Operator} from '../../../core/values/operators.js';
import {add, constantOf, scale, subtract, Sum, termsOf, type Value} from '../../../core/values/sum.js';
import {Remark} from '../../intermediate/line-log.js';
import {offsetIn} from '../../intermediate/linkage.js';
import type {Count} from '../../intermediate/span-table.js';
import {Task} from '../../intermediate/tasks.js';
import {expressions} from '../../tokenize/operands.js';
import {negativeCount} from '../late/settler.js';
import type {Sizer} from '../sizer.js';
import type {Struct} from '../structs.js';
import type {Directive} from './directive.js';

/** Up to this many bytes are written at once; more stay a count until pass 2. */
const SHORT_FILL = 32;

function countOperand(
  {operands}: Sizer,
  unit: number,
  ifNegative: Count['ifNegative'],
  within: number = NO_SECTION,
): Count {
  const bytes = unit === 1 ? operands.next() : scale(operands.next(), unit);
  return {bytes, within, ifNegative, column: operands.column};
}

/** Adds a field to the struct being defined. */
export function addField(sizer: Sizer, line: Line, struct: Struct, size: number, inner?: Struct): void {
  sizer.log?.note(Remark.StructOffset, struct.size);
  struct.addField(line, size, inner, sizer.run.settings.limits.maxExpansion);
  if (line.flags & LineFlag.Labelled) line.label = NO_LABEL;
}

export function reserve(sizer: Sizer, line: Line, count: Count): void {
  const {location} = sizer;
  const {moduleData} = location;
  if (moduleData === undefined) {
    sizer.log?.note(Remark.DataAddress, location.data);
    return sizer.journal.reserve(sizer.advanceBy(count));
  }
  const fault = negativeCount(count, count.bytes);
  if (fault) throw fault;
  if (typeof count.bytes === 'number') {
    location.moduleData = add(moduleData, count.bytes);
  } else {
    const span = sizer.settler.addCount(count, sizer.saveSite(), termsOf(moduleData), true);
    location.moduleData = new Sum(constantOf(moduleData), sizer.resolver.spans.passed(termsOf(moduleData), span));
  }
  sizer.log?.note(Remark.ModuleData, moduleData, subtract(location.moduleData, moduleData));
  if (line.flags & LineFlag.Labelled) sizer.defineLabel(line, moduleData);
}

const reservation = (names: string[], unit: number): Directive => ({
  names,
  traits: Trait.Reserves | Trait.AllowedInStruct,
  unit,
  parse: expressions(1),
  size(sizer, line) {
    const struct = sizer.structs.open;
    if (struct) addField(sizer, line, struct, Math.imul(sizer.constantOperand(line, 'not-constant') ?? 0, unit));
    else reserve(sizer, line, countOperand(sizer, unit, 'negative-reservation'));
  },
});

function fillWith(sizer: Sizer, value: Value, count: Count, column: number): void {
  const size = sizer.advanceBy(count);
  if (size !== 0) sizer.refuseOutsideSection();
  if (value === 0 && typeof size === 'number' && size <= SHORT_FILL) sizer.journal.code.fill(0, size);
  else sizer.journal.fill(value, size, column);
}

/** In a section that holds no bytes, padding only takes up room. */
function pad(sizer: Sizer, value: Value, count: Count, column: number): void {
  const section = sizer.section === NO_SECTION ? undefined : sizer.linkage.sections[sizer.section];
  if (section?.isBss || section?.isConstant) sizer.journal.reserve(sizer.advanceBy(count));
  else fillWith(sizer, value, count, column);
}

const zeros = (names: string[], unit: number): Directive => ({
  names,
  unit,
  parse: expressions(1),
  size: (sizer, line) => fillWith(sizer, 0, countOperand(sizer, unit, 'negative-block'), line.operandColumn),
});

function fill(sizer: Sizer, line: Line): void {
  const value = sizer.operands.next();
  pad(sizer, value, countOperand(sizer, 1, 'negative-fill', sizer.section), line.operandColumn);
}

const badStep = (step: number, column: number): Fault =>
  new Fault('bad-alignment', `the alignment must be at least 1, not ${step}`, column);

const CHECK_STEP = new Task(({resolver}, [pending], column) => {
  const step = resolver.resolve(pending);
  if (typeof step === 'number' && step < 0) throw badStep(step, column);
});

function align(sizer: Sizer, line: Line): void {
  const {operands, resolver, location} = sizer;
  const step = operands.next();
  const column = line.operandColumn;
  if (typeof step !== 'number') sizer.journal.defer(CHECK_STEP, [step], column);
  else if (step < 1) throw badStep(step, column);
  if (sizer.isObject && step !== 1) {
    const message = "in an object file, `align` counts from the start of this file's part of the section";
    const advice = 'that part must be linked at an aligned address: give it a section of its own, and a `load`';
    sizer.reporter.report(new Fault('section-align', message, line.nameColumn).note(advice), line);
  }
  const remainder = (value: Value): Value => resolver.combine(Operator.Modulo, value, step);
  const bytes = remainder(subtract(step, remainder(offsetIn(sizer.section, resolver.resolve(location.lineStart)))));
  const value = line.operandCount > 1 ? operands.next() : 0;
  pad(sizer, value, {bytes, within: NO_SECTION, ifNegative: undefined, column}, operands.column);
}

export const SPACE: readonly Directive[] = [
  reservation(['rmb', '.blkb', '.ds', '.rs'], 1),
  reservation(['rmd', 'rmw'], 2),
  reservation(['rmq'], 4),
  zeros(['zmb', 'bsz', 'fzb'], 1),
  zeros(['zmd'], 2),
  zeros(['zmq'], 4),
  {names: ['fill'], parse: expressions(2), size: fill},
  {names: ['align'], parse: expressions(1, 2), size: align},
];
