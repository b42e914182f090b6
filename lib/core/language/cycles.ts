// Cycle counts as lwasm lists them, slips included, since listings must match column for column.
// decoding.ts has them by the data sheets.
import {INDIRECT_BIT, Mode} from './addressing.js';
import {type Instruction, INSTRUCTIONS, opcodeSize, type Timing} from './instructions.js';
import {Pragma} from './pragmas.js';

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

/** What an indexed operand adds, by the low four bits of its postbyte: on each processor, then the same in brackets. */
const INDEXING: readonly (readonly [number, number, number, number])[] = (() => {
  const byOne = [2, 1, 0, 0] as const;
  const byTwo = [3, 2, 6, 5] as const;
  const eightBits = [1, 1, 4, 4] as const;
  return [
    byOne,
    byTwo,
    byOne,
    byTwo,
    [0, 0, 3, 3],
    eightBits,
    eightBits,
    eightBits,
    eightBits,
    [4, 3, 7, 6],
    eightBits,
    [4, 2, 7, 5],
    eightBits,
    [5, 3, 8, 6],
    [4, 1, 4, 4],
    [0, 0, 5, 4],
  ];
})();

/** The same for W as the pointer, by the postbyte of the form without brackets. Brackets add 3. */
const INDEXING_W: Readonly<Partial<Record<number, number>>> = {0x8f: 0, 0xaf: 2, 0xcf: 1, 0xef: 1};

function indexingCycles(postbyte: number, cpu: Cpu): number {
  if (postbyte < 0x80) return 1;
  const isIndirect = (postbyte & INDIRECT_BIT) !== 0;
  const withW = INDEXING_W[isIndirect ? postbyte - 1 : postbyte];
  if (withW !== undefined) return withW + (isIndirect ? 3 : 0);
  return INDEXING[postbyte & 0xf][cpu + (isIndirect ? 2 : 0)];
}

const stackedBytes = (postbyte: number): number =>
  [1, 1, 1, 1, 2, 2, 2, 2].reduce((sum, size, bit) => sum + (postbyte & (1 << bit) ? size : 0), 0);

const fixed = (base: number, isLeast = false): Cycles => ({base, extra: 0, showsExtra: false, isLeast});
const withExtra = (base: number, extra: number): Cycles => ({base, extra, showsExtra: true, isLeast: false});

function memoryCycles(instruction: Instruction, opcode: number, bytes: Uint8Array, cpu: Cpu): Cycles {
  const {
    timing,
    syntax,
    names: [name],
  } = instruction;
  const direct = timing[cpu];
  if (opcode === instruction.direct) return fixed(direct);
  if (opcode === instruction.extended) return fixed(direct + 1);
  if (opcode === instruction.opcode) return fixed(direct - (cpu === Cpu.M6809 || name === 'ldq' ? 2 : 1));
  const base = direct + (cpu === Cpu.H6309 && syntax !== 'indexed' && name !== 'jsr' ? 1 : 0);
  const postbyte = bytes[opcodeSize(opcode) + (syntax === 'maskedMemory' ? 1 : 0)];
  return {...withExtra(base, indexingCycles(postbyte, cpu)), showsExtra: name !== 'divq'};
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

export const opcodeIn = (bytes: Uint8Array): number =>
  bytes[0] === 0x10 || bytes[0] === 0x11 ? (bytes[0] << 8) | bytes[1] : bytes[0];

/** `bytes` are the instruction's first few. */
export function cyclesOf(instruction: Instruction, mode: Mode, cpu: Cpu, bytes: Uint8Array): Cycles | undefined {
  if (bytes.length === 0 || instruction.timing[cpu] <= 0) return undefined;
  const opcode = opcodeIn(bytes);
  const [name] = instruction.names;
  const base = instruction.timing[cpu];
  switch (instruction.syntax) {
    case 'memory':
    case 'maskedMemory':
    case 'indexed':
      return memoryCycles(instruction, opcode, bytes, cpu);
    case 'branch':
      return branchCycles(opcode, mode, cpu);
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
