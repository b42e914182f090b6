// When a conditional branch is taken.
import {Part} from './effects.js';

type Condition = (flags: Record<'n' | 'z' | 'v' | 'c', boolean>) => boolean;

/** For the opcodes $20, $22 and so on. Each odd opcode is the opposite of the one before it. */
const CONDITIONS: readonly Condition[] = [
  /* bra */ () => true,
  /* bhi */ ({c, z}) => !c && !z,
  /* bcc */ ({c}) => !c,
  /* bne */ ({z}) => !z,
  /* bvc */ ({v}) => !v,
  /* bpl */ ({n}) => !n,
  /* bge */ ({n, v}) => n === v,
  /* bgt */ ({n, v, z}) => n === v && !z,
];

/** The states of N, Z, V and C in which a condition holds, with a bit for each of the sixteen. */
export function truthTable(condition: Condition): number {
  let table = 0;
  for (let cc = 0; cc <= 0xf; cc++) {
    const has = (flag: number): boolean => (cc & flag) !== 0;
    if (condition({n: has(Part.Negative), z: has(Part.Zero), v: has(Part.Overflow), c: has(Part.Carry)})) {
      table |= 1 << cc;
    }
  }
  return table;
}

const TRUTH_TABLES = CONDITIONS.map(truthTable).flatMap((table) => [table, table ^ 0xffff]);

/** The states in which a branch is taken. */
export const takenUnder = (opcode: number): number => TRUTH_TABLES[opcode & 0xf];
