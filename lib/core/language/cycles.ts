// Cycle counts as lwasm lists them, slips included, since listings must match column for column.
// timing.ts has those of the chips.
import {Form, Mode} from './addressing.js';
import {indexingOf} from './indexing.js';
import {type Instruction, INSTRUCTIONS, opcodeSize, type Timing} from './instructions.js';
import {Pragma} from './pragmas.js';
import {formCycles, stackedBytes} from './timing.js';
import {Trait} from './traits.js';

export interface Cycles {
  readonly base: number;
  /** What the operand adds. */
  readonly extra: number;
  /** Whether a detailed listing shows the two apart. */
  readonly showsExtra: boolean;
  /** It may take longer, depending on what happens at run time. */
  readonly isLeast: boolean;
}

export const enum Cpu {
  M6809,
  H6309,
}

export const cpuUnder = (pragmas: number): Cpu => (pragmas & Pragma.Only6809 ? Cpu.M6809 : Cpu.H6309);

const SYSTEM_CALL: Timing = [20, 22];
const VARIABLE = new Set(['cwai', 'rti', 'sync']);

/** What lwasm lists in place of an instruction's timing. */
const SLIPS: Readonly<Partial<Record<string, Timing>>> = {
  andcc: [3, 2],
  orcc: [3, 2],
  cwai: [22, 20],
  rti: [6, 17],
  sync: [2, 1],
  tim: [6, 6],
};

const fixed = (base: number, isLeast = false): Cycles => ({base, extra: 0, showsExtra: false, isLeast});
const withExtra = (base: number, extra: number): Cycles => ({base, extra, showsExtra: true, isLeast: false});

function memoryCycles(instruction: Instruction, direct: number, bytes: Uint8Array, cpu: Cpu): Cycles {
  const opcode = opcodeIn(bytes);
  const inForm = (form: Form): number => direct + formCycles(instruction, form, cpu === Cpu.H6309);
  if (opcode === instruction.direct) return fixed(direct);
  if (opcode === instruction.extended) return fixed(inForm(Form.Extended));
  if (opcode === instruction.opcode) return fixed(inForm(Form.Immediate));
  const postbyte = bytes[opcodeSize(opcode) + (instruction.syntax === 'maskedMemory' ? 1 : 0)];
  const cycles = withExtra(inForm(Form.Indexed), indexingOf(postbyte).timing[cpu]);
  return {...cycles, showsExtra: instruction.names[0] !== 'divq'};
}

/** A branch is timed as it was assembled, not as it was spelled. */
function branchCycles(opcode: number, mode: Mode, cpu: Cpu): Cycles | undefined {
  const assembled = INSTRUCTIONS.find(
    (other) => other.syntax === 'branch' && opcode === (other.operandBytes === 1 ? other.opcode : other.long),
  );
  const isConditionalLong = opcode > 0x1021;
  return (
    assembled && {
      ...fixed(assembled.timing[cpu], isConditionalLong && cpu === Cpu.M6809),
      extra: mode === Mode.Return ? 3 : 0,
    }
  );
}

export const systemCallCycles = (cpu: Cpu): Cycles => fixed(SYSTEM_CALL[cpu]);

const opcodeIn = (bytes: Uint8Array): number =>
  bytes[0] === 0x10 || bytes[0] === 0x11 ? (bytes[0] << 8) | bytes[1] : bytes[0];

/** `bytes` are the instruction's first few. */
export function cyclesOf(instruction: Instruction, mode: Mode, cpu: Cpu, bytes: Uint8Array): Cycles | undefined {
  const [name] = instruction.names;
  const base = (SLIPS[name] ?? instruction.timing)[cpu];
  if (bytes.length === 0 || base === 0 || (cpu === Cpu.M6809 && instruction.traits & Trait.Only6309)) return undefined;
  switch (instruction.syntax) {
    case 'memory':
    case 'maskedMemory':
    case 'indexed':
      return memoryCycles(instruction, base, bytes, cpu);
    case 'branch':
      return branchCycles(opcodeIn(bytes), mode, cpu);
    case 'systemStack':
    case 'userStack':
      return withExtra(base, mode === Mode.Immediate ? 0 : stackedBytes(bytes[1]));
    case 'blockPair':
    case 'blockTransfer':
      return fixed(base, true);
    default:
      return name === 'tstq' ? withExtra(base, 0) : fixed(base, VARIABLE.has(name));
  }
}
