// The functions of `print` and `assert` whose values come only once all the code is there.
import {NO_LABEL} from '../../core/language/line.js';
import {constantOf, Unknown, unknownValue, type Value} from '../../core/values/sum.js';
import type {Journal} from '../intermediate/journal.js';
import {type CodeQuestion, type SecondPass, Task} from '../intermediate/tasks.js';
import type {Run} from '../run.js';

/** Gives a placeholder, which pass 2 defines. `label` is the symbol that the first argument starts with, if any. */
type Answer = (
  pass: {readonly run: Run; readonly journal: Journal},
  args: readonly Value[],
  label: number,
  column: number,
) => Value;

/** For a question about the code at some addresses. Where banks share those, the label says which is meant. */
function fromTheCode(ask: (pass: SecondPass, question: CodeQuestion) => void): Answer {
  const task = new Task((pass, values, column) => {
    const [result, laterLabel, near] = values.map(constantOf);
    const {symbols} = pass.run;
    const stretch =
      laterLabel !== NO_LABEL && symbols.isDefined(laterLabel) ? symbols.stretchOf(laterLabel, near) : near;
    ask(pass, {addresses: values.slice(3), stretch, result, column});
  });
  return ({journal, run: {symbols}}, addresses, label, column) => {
    const result = symbols.placeholder();
    symbols.noteEarlyUse(result);
    const isPast = label !== NO_LABEL && symbols.isDefined(label);
    const anchor = isPast ? [NO_LABEL, symbols.stretchOf(label)] : [label, symbols.stretch];
    journal.defer(task, [result, ...anchor, ...addresses], column);
    return unknownValue(Unknown.Symbol, result);
  };
}

export const ANSWERS: Readonly<Partial<Record<string, Answer>>> = {
  cycles: fromTheCode((pass, question) => pass.countCycles(question)),
  stack: fromTheCode((pass, question) => pass.measureStack(question)),
};

/** The directives that wait for those values. */
export const ASKERS = ['print', 'assert'];
