// Joins a decoded instruction to its action, and works out all that is the same each time it runs.
import {takenUnder} from '../../core/language/branches.js';
import {type Decoded, Form} from '../../core/language/decoding.js';
import type {Indexing} from '../../core/language/indexing.js';
import type {Instruction} from '../../core/language/instructions.js';
import {fixedCycles} from '../../core/language/timing.js';
import {ModeBit, R, type Register, Word, ZERO} from '../registers.js';
import {ARITHMETIC} from './arithmetic.js';
import {INTERRUPTS, trap} from './interrupts.js';
import {branch, JUMPS, longBranch} from './jumps.js';
import {type Action, type Actions, Addressing, Step} from './processor.js';
import {PRODUCTS} from './products.js';
import {STACKS} from './stacks.js';
import {TRANSFERS} from './transfers.js';
import {UNARY} from './unary.js';

const ACTIONS: Partial<Actions> = {
  ...ARITHMETIC,
  ...UNARY,
  ...PRODUCTS,
  ...STACKS,
  ...JUMPS,
  ...TRANSFERS,
  ...INTERRUPTS,
};

const illegal: Action = (cpu) => trap(cpu, ModeBit.IllegalInstruction);

type Meaning = readonly [action: Action, register: Register];

function meaningOf({names: [name], syntax, operandBytes}: Instruction): Meaning {
  const whole = ACTIONS[name];
  // `muld` and `divq` fetch a word.
  if (whole) return [whole, syntax === 'memory' && operandBytes === 2 ? R.d : ZERO];
  if (syntax === 'branch') return [operandBytes === 1 ? branch : longBranch, ZERO];
  const stem = ACTIONS[name.slice(0, -1)];
  return stem ? [stem, R[name.slice(-1) as keyof typeof R]] : [illegal, ZERO];
}

const meanings = new Map<Instruction | undefined, Meaning>([[undefined, [illegal, ZERO]]]);

function setIndexing(step: Step, {pointer, accumulator, step: increment, isIndirect}: Indexing): void {
  if (pointer === 'pc') step.offset += step.next;
  else if (pointer) step.base = R[pointer].word;
  if (accumulator) step.accumulator = R[accumulator];
  if (increment < 0) step.offset = increment;
  step.increment = increment;
  if (isIndirect) step.addressing = Addressing.Indirect;
  else if (accumulator || increment !== 0) step.addressing = Addressing.Indexed;
}

export function stepFor(decoded: Decoded, address: number, isNative: boolean): Step {
  const {instruction, form, value, postbyte} = decoded;
  let meaning = meanings.get(instruction);
  if (!meaning) meanings.set(instruction, (meaning = meaningOf(instruction as Instruction)));
  const step = new Step(meaning[0], address, (address + decoded.length) & 0xffff);
  step.register = meaning[1];
  if (!instruction) {
    // A trap comes after a cycle for each byte that was fetched.
    step.cycles = decoded.length;
    return step;
  }
  step.cycles = fixedCycles(instruction, decoded, isNative);
  step.value = form === Form.Registers || form === Form.Bit ? postbyte : decoded.mask;
  step.offset = value;
  switch (form) {
    case Form.Immediate:
      step.addressing = Addressing.Immediate;
      step.value = value;
      break;
    case Form.Direct:
    case Form.Bit:
      step.base = Word.DP;
      break;
    case Form.Branch:
      step.offset = (step.next + value) & 0xffff;
      step.value = takenUnder(decoded.opcode);
      break;
    case Form.Indexed:
      setIndexing(step, decoded.indexing as Indexing);
  }
  return step;
}
