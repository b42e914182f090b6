import {Fault} from '../../../core/diagnostics/fault.js';
import {Origin} from '../../../core/diagnostics/place.js';
import {cutFault} from '../../../core/language/cut-operands.js';
import {type Line, LineFlag} from '../../../core/language/line.js';
import {requireOperandEnd} from '../../../core/language/operand-end.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {Trait} from '../../../core/language/traits.js';
import {Char, IN_SYMBOL, skipBlanks} from '../../../core/text/characters.js';
import {type BlockKind, Recording, REPEAT, WHILE} from '../bodies/recording.js';
import {EMPTY, type Snippet, snippetOf, spelled} from '../bodies/snippet.js';
import {NO_REFERENCES, NUMBERS_ONLY, type References, templateOf, textTemplate} from '../bodies/template.js';
import type {Expander} from '../expander.js';
import {BodyFrame} from '../frames.js';
import {Items} from '../loops/items.js';
import {type Plan, RunningLoop} from '../loops/loop.js';
import {isCutAtComma} from '../macros/traps.js';
import {COST_IN_WHILE} from '../meter.js';
import {type ExpandDirective, isCut} from './directive.js';

type Planner = (expander: Expander, line: Line) => Plan & {readonly references?: References};

const opener =
  (name: 'rept' | 'irp' | 'while', kind: BlockKind, planOn: Planner) => (expander: Expander, line: Line) => {
    line.flags |= LineFlag.Consumed;
    // If the operand is wrong, the body is still swallowed.
    expander.recording = new Recording(line, kind, NO_REFERENCES, () => undefined);
    if (line.flags & LineFlag.Broken) return;
    const plan = planOn(expander, line);
    const {scope} = line;
    const origin = new Origin(name, name, line);
    expander.frames.meter.countInWhile(COST_IN_WHILE.block);
    expander.frames.meter.count(plan.count ?? 0, origin);
    expander.recording = new Recording(line, kind, plan.references ?? NO_REFERENCES, (recording, closing) => {
      recording.keepLabelOf(closing);
      const body = plan.prologue ? [plan.prologue, ...recording.body] : recording.body;
      if (plan.count !== 0 && body.length > 0) new RunningLoop(expander, plan, body, origin, recording.opening, scope);
    });
  };

const NO_ARGUMENTS = [EMPTY];

const planCount: Planner = ({oracle}, line) => {
  const {value, end} = oracle.evaluate(line);
  if (value !== undefined && isCut(oracle, line, end)) throw cutFault(line, end, true);
  const counter = value === undefined ? undefined : readCounter(line, end);
  if (value !== undefined && value < 0) throw new Fault('bad-argument', `cannot repeat ${value} times`);
  return {
    count: value ?? 0,
    prologue: counter && textTemplate('\\1 set \\2', line, NUMBERS_ONLY),
    argumentsFor: (round) => (counter ? [EMPTY, counter, spelled(String(round))] : NO_ARGUMENTS),
  };
};

function readCounter(line: Line, afterCount: number): Snippet | undefined {
  const {text} = line;
  if (text[afterCount] !== Char.Comma) return void requireOperandEnd(line, afterCount);
  const start = line.pragmas & (Pragma.NewSource | Pragma.Modern) ? skipBlanks(text, afterCount + 1) : afterCount + 1;
  let end = start;
  while (IN_SYMBOL[text[end]]) end++;
  const name = snippetOf(line, start, end);
  if (!/^[A-Za-z_.@$]/.test(name.toString())) {
    throw new Fault('bad-symbol', 'expected the name of a counter', start - line.start);
  }
  requireOperandEnd(line, end);
  return name;
}

const planItems: Planner = ({oracle}, line) => {
  const items = new Items(line);
  const {count, references, end} = items;
  if (isCutAtComma(line, end) || isCut(oracle, line, end)) throw cutFault(line, end, true);
  items.requireName();
  return {count, references, hasItems: true, argumentsFor: (round) => items.argumentsFor(round)};
};

/** Each round of a `while` starts with a copy of its first line. */
const beginWhile = opener('while', WHILE, (_expander, line) => ({
  count: undefined,
  prologue: templateOf(line, NO_REFERENCES, line.end, line.nameStart),
  argumentsFor: () => NO_ARGUMENTS,
}));

function beginOrTest(expander: Expander, line: Line): void {
  const {frames} = expander;
  const {top} = frames;
  if (!(top instanceof BodyFrame && top.rounds instanceof RunningLoop && top.rounds.isAtTest)) {
    return beginWhile(expander, line);
  }
  line.flags |= LineFlag.Consumed | LineFlag.Conditional;
  [line.scope] = top.rounds.scopesAround;
  frames.meter.countInWhile(COST_IN_WHILE.test);
  expander.completer.completeOperand(line);
  // Whatever goes wrong, the loop ends.
  top.abandon();
  if (line.flags & LineFlag.Broken) return;
  const {oracle} = expander;
  const {value, end} = oracle.evaluate(line);
  if (value === undefined) return;
  requireOperandEnd(line, end);
  if (isCut(oracle, line, end)) throw cutFault(line, end, true);
  if (value !== 0) top.rounds.pass();
}

const stray = ({closer}: BlockKind, ends: Trait, code: Fault['code'], openers: string): ExpandDirective => ({
  names: [closer],
  traits: Trait.YieldsToUser | Trait.IgnoresOperand | ends,
  expand(_expander, line) {
    throw new Fault(code, `\`${closer}\` has no ${openers} before it`, line.nameColumn);
  },
});

export const LOOPS: readonly ExpandDirective[] = [
  {names: ['rept'], traits: Trait.YieldsToUser | Trait.OpensRepeat, expand: opener('rept', REPEAT, planCount)},
  {
    names: ['irp'],
    traits: Trait.YieldsToUser | Trait.OpensRepeat | Trait.PassesOn,
    expand: opener('irp', REPEAT, planItems),
  },
  {names: ['while'], traits: Trait.YieldsToUser | Trait.OpensWhile | Trait.IgnoresOperand, expand: beginOrTest},
  stray(REPEAT, Trait.EndsRepeat, 'stray-endr', '`rept` or `irp`'),
  stray(WHILE, Trait.EndsWhile, 'stray-endw', '`while`'),
];
