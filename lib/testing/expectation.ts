import type {Live} from '../assembler/functions/live.js';
import {filled} from '../assembler/size/directives/messages.js';
import {asFault, Fault} from '../core/diagnostics/fault.js';
import type {Names} from '../machine/names.js';
import type {Expectation} from './source-line.js';
import {nameOf, numberText} from './wording.js';

const described = (what: string, value: number): string => `${what} is ${value} (${numberText(value, true)})`;

/** Everything that a condition reads, each once, as a message says it. */
function readingsOf({values: [condition]}: Expectation, live: Live, names: Names): string[] {
  const readings = new Set<string>();
  const symbols = condition.symbols().filter(({value}) => value !== undefined);
  const pointers = new Set<string>();
  condition.valueIn({
    named(name) {
      const value = live.named(name);
      readings.add(/^cc\./i.test(name) ? `${name} is ${value}` : described(name, value ?? 0));
      return value;
    },
    memory(address, size) {
      const value = live.memory(address, size);
      const pointer = symbols.find((symbol) => symbol.value === address)?.name ?? nameOf(address, names);
      pointers.add(pointer.replace(/\+\d+$/, ''));
      readings.add(described(`${size === 1 ? 'byte' : 'word'}(${pointer})`, value));
      return value;
    },
  });
  const others = symbols.filter(({name}) => !pointers.has(name));
  return [...readings, ...others.map(({name, value}) => described(name, value as number))];
}

/** What is wrong, unless the condition holds. */
export function breachOf(expectation: Expectation, live: Live, names: Names): Fault | undefined {
  const {values, message} = expectation;
  try {
    if (values[0].valueIn(live) !== 0) return undefined;
    const reason = filled(message, (i, isHex) => numberText(values[i + 1].valueIn(live), isHex));
    const fault = new Fault('expectation-failed', `expectation failed${reason && `: ${reason}`}`, values[0].column);
    fault.notes.push(...readingsOf(expectation, live, names));
    return fault;
  } catch (thrown) {
    return asFault(thrown);
  }
}
