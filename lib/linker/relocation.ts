import {asFault, Fault, quoted} from '../core/diagnostics/fault.js';
import type {Reporter} from '../core/diagnostics/reporter.js';
import {addressText, readable} from '../core/text/text.js';
import {simplified} from '../core/values/operators.js';
import {SECTION_BASE} from '../formats/object/layout.js';
import type {ObjectRelocation, Term} from '../formats/object/reader.js';
import type {Addresses} from './addresses.js';
import type {Part} from './units.js';

/** `shift` moves the part itself. */
function evaluate(terms: readonly Term[], part: Part, addresses: Addresses, shift = 0): number {
  const stack: number[] = [];
  const pop = (): number => stack.pop() as number;
  function valueOfTerm(term: Term): number {
    switch (term.kind) {
      case 'constant':
        return term.value;
      case 'import':
        return addresses.imported(term.name, part);
      case 'local':
        return addresses.local(term.name, part) + (term.name === SECTION_BASE + part.section.name ? shift : 0);
      case 'ownSection':
        return (part.address & 0xffff) + shift;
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

const SHORT_PC_RELATIVE = {mask: 0x8f, postbyte: 0x8c};

/** The fault of a one-byte field, if it is an instruction's distance from itself and `value` does not fit. */
function cutOffset(
  {offset, terms}: ObjectRelocation,
  value: number,
  part: Part,
  addresses: Addresses,
): Fault | undefined {
  const distance = (value << 16) >> 16;
  const followsPostbyte = (part.section.code[offset - 1] & SHORT_PC_RELATIVE.mask) === SHORT_PC_RELATIVE.postbyte;
  if (distance === (value << 24) >> 24 || !followsPostbyte || evaluate(terms, part, addresses, 1) !== value - 1) {
    return undefined;
  }
  const [target] = terms.flatMap((term) =>
    'name' in term && term.name !== SECTION_BASE + part.section.name ? term.name : [],
  );
  const shown = target?.startsWith(SECTION_BASE)
    ? `section ${quoted(readable(target.slice(1)))}`
    : quoted(readable(target ?? 'pcr'));
  const message = `the 8-bit offset to ${shown}, at ${addressText(part.address + offset)} in ${part.shown}, would be ${distance}, and is cut`;
  return new Fault('offset-cut', message).note('without `<` the offset has 16 bits');
}

/** Fills in a part's fields. An 8-bit one takes the low byte, which code in the direct page relies on. */
export function relocate(part: Part, addresses: Addresses, reporter: Reporter): void {
  const {relocations} = part.section;
  if (relocations.length === 0) return;
  const code = (part.code = Uint8Array.from(part.section.code));
  const reported = new Set<string>();
  for (const relocation of relocations.toReversed()) {
    const {offset, size, terms} = relocation;
    try {
      const value = evaluate(terms, part, addresses);
      if (size === 2) code[offset] = value >> 8;
      code[offset + size - 1] = value;
      const cut = size === 1 && cutOffset(relocation, value, part, addresses);
      if (cut) reporter.report(cut);
    } catch (thrown) {
      const fault = asFault(thrown);
      if (!reported.has(fault.message)) reporter.report(fault);
      reported.add(fault.message);
    }
  }
}
