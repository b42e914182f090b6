import {NO_LABEL} from '../../core/language/line.js';
import {constantOf, Unknown, unknownValue, type Value} from '../../core/values/sum.js';
import type {SymbolTable} from '../../core/values/symbols.js';
import type {Journal} from '../intermediate/journal.js';
import {Task} from '../intermediate/tasks.js';

const NOT_YET = -1;

const COUNT_CYCLES = new Task((pass, [from, to, ...numbers], column) => {
  const [result, label, known] = numbers.map(constantOf);
  const stretch = known === NOT_YET ? pass.run.symbols.stretchOf(label) : known;
  pass.countCycles({from, to, stretch, hasLabel: label !== NO_LABEL, result, column});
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
  let {stretch} = symbols;
  if (label !== NO_LABEL) stretch = symbols.isDefined(label) ? symbols.stretchOf(label) : NOT_YET;
  journal.defer(COUNT_CYCLES, [from, to, result, label, stretch], column);
  return unknownValue(Unknown.Symbol, result);
}
