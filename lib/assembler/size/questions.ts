// The functions of `print` and `assert` whose values come only once all the code is there.
import type {Value} from '../../core/values/sum.js';
import type {Journal} from '../intermediate/journal.js';
import type {Run} from '../run.js';
import {cyclesLater} from './cycle-count.js';

/** Gives a placeholder, which pass 2 defines. `label` is the symbol that the first argument starts with, if any. */
type Answer = (
  pass: {readonly run: Run; readonly journal: Journal},
  args: readonly Value[],
  label: number,
  column: number,
) => Value;

export const ANSWERS: Readonly<Partial<Record<string, Answer>>> = {
  cycles: ({journal, run}, [from, to], label, column) => cyclesLater(journal, run.symbols, from, to, label, column),
};

/** The directives that wait for those values. */
export const ASKERS = ['print', 'assert'];
