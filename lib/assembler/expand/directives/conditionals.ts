import {Fault} from '../../../core/diagnostics/fault.js';
import {snapshot} from '../../../core/diagnostics/place.js';
import {cutFault} from '../../../core/language/cut-operands.js';
import {type Line, LineFlag} from '../../../core/language/line.js';
import {requireOperandEnd} from '../../../core/language/operand-end.js';
import {isInForce, Pragma} from '../../../core/language/pragmas.js';
import {Trait} from '../../../core/language/traits.js';
import {VALUE_TESTS} from '../conditions.js';
import type {Expander} from '../expander.js';
import {type ExpandDirective, isCut, operandWord} from './directive.js';
import {requirePragma} from './pragmas.js';
import {StringOperands, testStrings} from './string-tests.js';

type Test = (expander: Expander, line: Line) => boolean;

const HIDDEN = LineFlag.Conditional | LineFlag.Consumed;

/** A test that cannot be made counts as true. */
function conditional(names: string[], test: Test, traits: Trait = Trait.None, flags: number = HIDDEN): ExpandDirective {
  return {
    names,
    traits: Trait.Conditional | traits,
    expand(expander, line) {
      const {conditions} = expander;
      line.flags |= flags;
      conditions.open(snapshot(line));
      if (!conditions.skipping && !(line.flags & LineFlag.Broken) && !test(expander, line)) conditions.skipBranch();
    },
  };
}

const valueTest =
  (holds: (value: number) => boolean): Test =>
  ({oracle}, line) => {
    const {value, end} = oracle.evaluate(line, true);
    if (value === undefined) return true;
    requireOperandEnd(line, end);
    if (isCut(oracle, line, end)) line.warn(cutFault(line, end));
    return holds(value);
  };

const isNotZero = valueTest((value) => value !== 0);

function elseIf(expander: Expander, line: Line): void {
  const {conditions} = expander;
  line.flags |= HIDDEN;
  if (conditions.unclosed.length === 0) {
    throw new Fault('bad-operand', '`elseif` has no `if` before it', line.nameColumn);
  }
  if (conditions.isAtBranch && conditions.isAfterElse) {
    throw new Fault('bad-operand', '`elseif` cannot follow `else`', line.nameColumn).note('`else` is the last branch');
  }
  if (!conditions.offerBranch()) return;
  expander.completer.completeOperand(line);
  if (!(line.flags & LineFlag.Broken) && !isNotZero(expander, line)) conditions.skipBranch();
}

function isAnyDefined({oracle}: Expander, line: Line): boolean {
  let at = line.operandStart;
  return alternatives(line)
    .map((name) => oracle.isDefined(name, line, (at += name.length + 1) - name.length - 1))
    .includes(true);
}

/** lwasm's reports treat these as ordinary lines. */
const onStrings = (name: string, test: (operands: StringOperands) => boolean): ExpandDirective =>
  conditional([name], (_expander, line) => test(new StringOperands(line)), Trait.None, 0);

/** The names in `a|b|c`. As in lwasm, an `&` ends the list. */
function alternatives(line: Line): string[] {
  const word = operandWord(line);
  const names = /[&|]/.test(word) ? word.split('&')[0].split('|') : [word];
  if (names[0] === '') throw new Fault('bad-operand', `\`${line.operation.name}\` needs a name`);
  return names;
}

function isNotDefined({oracle}: Expander, line: Line): boolean {
  const [name] = alternatives(line);
  requireOperandEnd(line, line.operandStart + name.length);
  return !oracle.isDefined(name, line, line.operandStart);
}

function warnOfPassTest(_expander: Expander, line: Line): boolean {
  line.warn(
    new Fault('ifp1', `\`${line.operation.name}\` is always true: the source is read only once`, line.nameColumn),
  );
  return true;
}

function bracket(names: string[], action: 'takeOtherBranch' | 'close'): ExpandDirective {
  return {
    names,
    traits: Trait.Conditional | Trait.IgnoresOperand,
    expand({conditions, traps}, line) {
      line.flags |= HIDDEN;
      if (action === 'takeOtherBranch' && conditions.isAtBranch) traps.checkElse(line);
      conditions[action]();
    },
  };
}

export const CONDITIONALS: readonly ExpandDirective[] = [
  ...[...VALUE_TESTS].map(([name, holds]) => conditional([name], valueTest(holds))),
  conditional(['ifdef'], isAnyDefined),
  conditional(['ifndef'], isNotDefined),
  conditional(['ifpragma', 'ifopt'], (_expander, line) =>
    alternatives(line).some((name) => isInForce(line.pragmas, requirePragma(name))),
  ),
  conditional(['ifp1', 'ifp2'], warnOfPassTest, Trait.IgnoresOperand),
  onStrings('ifstr', testStrings),
  {...onStrings('ifc', (operands) => operands.next() === operands.last()), requires: Pragma.Asm09},
  {...onStrings('ifnc', (operands) => operands.next() !== operands.last()), requires: Pragma.Asm09},
  {
    names: ['elseif'],
    requires: Pragma.Modern,
    traits: Trait.Conditional | Trait.IgnoresOperand | Trait.YieldsToUser,
    expand: elseIf,
  },
  bracket(['else'], 'takeOtherBranch'),
  bracket(['endc', 'endif'], 'close'),
];
