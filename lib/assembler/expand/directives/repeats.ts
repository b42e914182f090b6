import {Fault, quoted} from '../../../core/diagnostics/fault.js';
import {Origin} from '../../../core/diagnostics/place.js';
import {cutFault} from '../../../core/language/cut-operands.js';
import {type Line, LineFlag} from '../../../core/language/line.js';
import {requireOperandEnd} from '../../../core/language/operand-end.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {Trait} from '../../../core/language/traits.js';
import {Char, IN_SYMBOL, skipBlanks} from '../../../core/text/characters.js';
import {byteString, readable} from '../../../core/text/text.js';
import {splitArguments} from '../arguments.js';
import type {Expander} from '../expander.js';
import type {Rounds} from '../frames.js';
import {claimed, unmarked} from '../marks.js';
import {splitModern, ungrouped} from '../modern-arguments.js';
import {Recording} from '../recording.js';
import {NO_REFERENCES, type References, type Template, textTemplate} from '../template.js';
import {isCutAtComma} from '../traps.js';
import {type ExpandDirective, isCut} from './directive.js';

interface Repeat extends Rounds {
  readonly references: References;
  /** Lines that start each round. */
  readonly prologue: readonly Template[];
}

function repeat(
  kind: 'rept' | 'irp',
  traits: Trait,
  read: (expander: Expander, line: Line) => Repeat,
): ExpandDirective {
  function begin(expander: Expander, line: Line): void {
    line.flags |= LineFlag.Consumed;
    // If the operand is wrong, the body is still swallowed.
    expander.recording = new Recording(line, 'endr', NO_REFERENCES, () => undefined);
    const rounds = read(expander, line);
    const origin = new Origin(kind, kind, line);
    expander.frames.meter(rounds.count, origin);
    expander.recording = new Recording(line, 'endr', rounds.references, (recording, closing) => {
      recording.keepLabelOf(closing);
      const body = [...rounds.prologue, ...recording.body];
      if (rounds.count > 0 && body.length > 0) expander.pushBody(origin, {body, args: rounds.argumentsFor(0), rounds});
    });
  }
  return {names: [kind], traits: Trait.YieldsToUser | Trait.OpensRepeat | traits, expand: begin};
}

const NO_ARGUMENTS = [''];

function readCount({oracle}: Expander, line: Line): Repeat {
  const {value, end} = oracle.evaluate(line);
  if (value !== undefined && isCut(oracle, line, end)) throw cutFault(line, end, true);
  const counter = value === undefined ? undefined : readCounter(line, end);
  if (value !== undefined && value < 0) throw new Fault('bad-argument', `cannot repeat ${value} times`);
  return {
    count: value ?? 0,
    references: NO_REFERENCES,
    prologue: counter ? [textTemplate(`${counter} set \\1`, line, {numbered: true, names: []})] : [],
    argumentsFor: (round) => (counter ? ['', String(round)] : NO_ARGUMENTS),
  };
}

function readCounter(line: Line, afterCount: number): string | undefined {
  const {text} = line;
  if (text[afterCount] !== Char.Comma) return void requireOperandEnd(line, afterCount);
  const start = line.pragmas & (Pragma.NewSource | Pragma.Modern) ? skipBlanks(text, afterCount + 1) : afterCount + 1;
  let end = start;
  while (IN_SYMBOL[text[end]]) end++;
  const name = byteString(text, start, end);
  if (!/^[A-Za-z_.@$]/.test(name)) throw new Fault('bad-symbol', 'expected the name of a counter', start - line.start);
  requireOperandEnd(line, end);
  return name;
}

function readItems({oracle}: Expander, line: Line): Repeat {
  const words: string[] = [];
  const isModern = (line.pragmas & Pragma.Modern) !== 0;
  const end = isModern ? splitModern(line, words) : splitArguments(line, words, true);
  if (isCutAtComma(line, end) || isCut(oracle, line, end)) throw cutFault(line, end, true);
  const [name = '', ...written] = words;
  const items = isModern ? written.map((item) => claimed(ungrouped(item, line.pragmas), line, false)) : written;
  if (!/^[A-Za-z_]\w*$/.test(name)) {
    throw new Fault('bad-argument', `${quoted(readable(unmarked(name)))} cannot name the item`).note(
      'write `irp name,first,second`',
    );
  }
  return {
    count: items.length,
    references: {numbered: false, names: [name]},
    prologue: [],
    argumentsFor: (round) => ['', items[round]],
  };
}

export const REPEATS: readonly ExpandDirective[] = [
  repeat('rept', Trait.Asks, readCount),
  repeat('irp', Trait.Asks, readItems),
  {
    names: ['endr'],
    traits: Trait.YieldsToUser | Trait.EndsRepeat,
    expand(_expander, line) {
      throw new Fault('stray-endr', '`endr` has no `rept` or `irp` before it', line.nameColumn);
    },
  },
];
