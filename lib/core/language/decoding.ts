// Reads code back as instructions, to time it.
import {Mode} from './addressing.js';
import {Cpu, cyclesOf, opcodeIn} from './cycles.js';
import {type Instruction, INSTRUCTIONS, opcodeSize, type Syntax, type Timing} from './instructions.js';
import {Trait} from './traits.js';

/** The least cycles by the data sheets, where a listing has others. */
const DATA_SHEETS: Readonly<Partial<Record<string, Timing>>> = {
  andcc: [3, 3],
  cwai: [20, 20],
  rti: [6, 6],
  sync: [4, 3],
};

interface Encoding {
  readonly instruction: Instruction;
  /** After the opcode, and apart from an index's offset. */
  readonly operandBytes: number;
  readonly isIndexed: boolean;
}

const BYTES_BY_SYNTAX: Readonly<Partial<Record<Syntax, number>>> = {inherent: 0, bitTransfer: 2};

const tables: Map<number, Encoding>[] = [];

function encodingsFor(cpu: Cpu): Map<number, Encoding> {
  const table = new Map<number, Encoding>();
  for (const instruction of INSTRUCTIONS) {
    const {syntax, traits, operandBytes} = instruction;
    if (syntax === 'sequence' || traits & (cpu === Cpu.M6809 ? Trait.Only6309 : Trait.Only6809)) continue;
    const add = (opcode: number, bytes: number, isIndexed = false): unknown =>
      table.set(opcode, {instruction, operandBytes: bytes + (syntax === 'maskedMemory' ? 1 : 0), isIndexed});
    add(
      syntax === 'branch' && operandBytes === 2 ? instruction.long : instruction.opcode,
      BYTES_BY_SYNTAX[syntax] ?? operandBytes,
    );
    add(instruction.direct, 1);
    add(instruction.indexed, 1, true);
    add(instruction.extended, 2);
  }
  return table;
}

function offsetBytes(postbyte: number): number {
  if (postbyte < 0x80) return 0;
  if (postbyte === 0x9f || postbyte === 0xaf || postbyte === 0xb0) return 2;
  return (postbyte & 0xb) === 8 ? 1 : (postbyte & 0xb) === 9 ? 2 : 0;
}

/** The least that the instructions in `code` take, each run once. On the 6309 that is in native mode. */
export function leastCycles(code: Uint8Array, cpu: Cpu): number {
  const table = (tables[cpu] ??= encodingsFor(cpu));
  let total = 0;
  for (let at = 0; at < code.length;) {
    const bytes = code.subarray(at, at + 5);
    const opcode = opcodeIn(bytes);
    const encoding = table.get(opcode);
    at += opcodeSize(opcode) + (encoding?.operandBytes ?? 0);
    if (!encoding) continue;
    if (encoding.isIndexed) at += offsetBytes(code[at - 1]);
    const listed = cyclesOf(encoding.instruction, Mode.Postbyte, cpu, bytes);
    total += DATA_SHEETS[encoding.instruction.names[0]]?.[cpu] ?? (listed ? listed.base + listed.extra : 0);
  }
  return total;
}
