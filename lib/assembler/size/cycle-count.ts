import {NO_LABEL} from '../../core/language/line.js';
import {constantOf, Unknown, unknownValue, type Value} from '../../core/values/sum.js';
import type {SymbolTable} from '../../core/values/symbols.js';
import type {Journal} from '../intermediate/journal.js';
import {Task} from '../intermediate/tasks.js';

const COUNT_CYCLES = new Task((pass, [from, to, ...numbers], column) => {
  const [result, laterLabel, near] = numbers.map(constantOf);
  const {symbols} = pass.run;
  const stretch = laterLabel !== NO_LABEL && symbols.isDefined(laterLabel) ? symbols.stretchOf(laterLabel, near) : near;
  pass.countCycles({from, to, stretch, result, column});
});

/** The value of `cycles(from,to)`, which pass 2 works out. `label` is the symbol that `from` starts with, if any. */
export function cyclesLater(
  journal: Journal,
  symbols: SymbolTable,
  from: Value,
  to: Value,
  label: number,
  column: number,
): Value {
  const result = symbols.placeholder();
  symbols.noteEarlyUse(result);
  const isPast = label !== NO_LABEL && symbols.isDefined(label);
  const anchor = isPast ? [NO_LABEL, symbols.stretchOf(label)] : [label, symbols.stretch];
  journal.defer(COUNT_CYCLES, [from, to, result, ...anchor], column);
  return unknownValue(Unknown.Symbol, result);
}
