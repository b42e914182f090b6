// What is known of the flags: a set of the sixteen values that N, Z, V and C can have together, a bit for each.
import {takenUnder, truthTable} from '../../core/language/branches.js';
import {Form} from '../../core/language/decoding.js';
import {Part} from '../../core/language/effects.js';
import {type Code, Mark} from './code.js';

export const ANY_FLAGS = 0xffff;
const TESTED = Part.Negative | Part.Zero | Part.Overflow | Part.Carry;

/** By the bits of CC. */
const WHERE_SET = (['c', 'v', 'z', 'n'] as const).map((flag) => truthTable((flags) => flags[flag]));

export const casesThatTake = (code: Code, branch: number): number => takenUnder(code.instructionOf(branch).opcode);

function casesOnceWritten(before: number, written: number, cleared: number, set: number): number {
  let cases = before;
  for (let bit = 0, flag = 1; bit < 4; bit++, flag <<= 1) {
    if (!(written & flag)) continue;
    const whenClear = (cases & ~WHERE_SET[bit]) | ((cases & WHERE_SET[bit]) >> flag);
    cases = (set & flag ? 0 : whenClear) | (cleared & flag ? 0 : whenClear << flag);
  }
  return cases;
}

/** For an instruction that is no branch and no call. A constant that it loads may be one that the program changes. */
export function casesAfter(code: Code, node: number, before: number, trustsLoads: boolean): number {
  const written = code.writes[node] & TESTED;
  if (written === 0) return before;
  const {clears, sets, reads} = code.effectsOf(node);
  if (code.forms[node] !== Form.Immediate) return casesOnceWritten(before, written, clears, sets);
  if (code.marks[node] & Mark.Uncertain) return ANY_FLAGS;
  const {syntax, operandBytes} = code.instructionOf(node);
  if (syntax === 'setFlags') return casesOnceWritten(before, written, 0, written);
  if (syntax === 'clearFlags') return casesOnceWritten(before, written, written, 0);
  if (reads !== Part.Memory || !trustsLoads) return casesOnceWritten(before, written, clears, sets);
  const value = code.values[node];
  const set = (value === 0 ? Part.Zero : 0) | (value >>> (8 * operandBytes - 1) ? Part.Negative : 0);
  return casesOnceWritten(before, written, ~set, set);
}
