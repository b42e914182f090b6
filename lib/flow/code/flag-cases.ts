// What is known of the flags: a set of the sixteen values that N, Z, V and C can have together, a bit for each.
import {Form} from '../../core/language/decoding.js';
import {Part} from '../../core/language/effects.js';
import {type Code, Mark} from './code.js';

export const ANY_FLAGS = 0xffff;
const TESTED = Part.Negative | Part.Zero | Part.Overflow | Part.Carry;

const isSet = (cc: number, flag: number): boolean => (cc & flag) !== 0;
const isLess = (cc: number): boolean => isSet(cc, Part.Negative) !== isSet(cc, Part.Overflow);

/** By bits 1 to 3 of the opcode: when the odd one of each pair of branches is taken. */
const CONDITIONS: readonly ((cc: number) => boolean)[] = [
  () => false,
  (cc) => isSet(cc, Part.Carry | Part.Zero),
  (cc) => isSet(cc, Part.Carry),
  (cc) => isSet(cc, Part.Zero),
  (cc) => isSet(cc, Part.Overflow),
  (cc) => isSet(cc, Part.Negative),
  isLess,
  (cc) => isLess(cc) || isSet(cc, Part.Zero),
];

const casesWhere = (holds: (cc: number) => boolean): number =>
  Array.from({length: 16}, (_, cc) => (holds(cc) ? 1 << cc : 0)).reduce((set, bit) => set | bit);

const TAKEN = Array.from({length: 16}, (_, low) => casesWhere((cc) => CONDITIONS[low >> 1](cc) === (low % 2 === 1)));
const WHERE_SET = [1, 2, 4, 8].map((flag) => casesWhere((cc) => isSet(cc, flag)));

export const casesThatTake = (code: Code, branch: number): number => TAKEN[code.instructionOf(branch).opcode & 0xf];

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
