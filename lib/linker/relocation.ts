import {asFault, Fault} from '../core/diagnostics/fault.js';
import type {Reporter} from '../core/diagnostics/reporter.js';
import {simplified} from '../core/values/operators.js';
import type {Term} from '../formats/object/reader.js';
import type {Addresses} from './addresses.js';
import type {Part} from './units.js';

function evaluate(terms: readonly Term[], part: Part, addresses: Addresses): number {
  const stack: number[] = [];
  const pop = (): number => stack.pop() as number;
  function valueOfTerm(term: Term): number {
    switch (term.kind) {
      case 'constant':
        return term.value;
      case 'import':
        return addresses.imported(term.name, part);
      case 'local':
        return addresses.local(term.name, part);
      case 'ownSection':
        return part.address & 0xffff;
      case 'unary':
        return term.apply(pop());
      case 'binary': {
        const right = pop();
        const result = simplified(term.operator, pop(), right);
        if (typeof result !== 'number') throw new Fault('division-by-zero', `${part.shown} divides by zero`);
        return result;
      }
    }
  }
  for (const term of terms) stack.push(valueOfTerm(term));
  return pop();
}

/** Fills in a part's fields. An 8-bit one takes the low byte, which code in the direct page relies on. */
export function relocate(part: Part, addresses: Addresses, reporter: Reporter): void {
  const {relocations} = part.section;
  if (relocations.length === 0) return;
  const code = (part.code = Uint8Array.from(part.section.code));
  const reported = new Set<string>();
  for (const {offset, size, terms} of relocations.toReversed()) {
    try {
      const value = evaluate(terms, part, addresses);
      if (size === 2) code[offset] = value >> 8;
      code[offset + size - 1] = value;
    } catch (thrown) {
      const fault = asFault(thrown);
      if (!reported.has(fault.message)) reporter.report(fault);
      reported.add(fault.message);
    }
  }
}
