// Reads code back as instructions.
import {Form} from './addressing.js';
import {Cpu} from './cycles.js';
import {type Indexing, indexingOf} from './indexing.js';
import {type Instruction, INSTRUCTIONS, NO_OPCODE, opcodeSize, type Syntax} from './instructions.js';
import {fixedCycles} from './timing.js';
import {Trait} from './traits.js';

export {Form};

export const LONGEST_INSTRUCTION = 5;

export class Decoded {
  /** As it was assembled, so `bra` and `lbra` are apart. Undefined if the opcode or an indexed postbyte is illegal. */
  instruction: Instruction | undefined = undefined;
  /** With any page byte. */
  opcode = 0;
  length = 0;
  form = Form.Inherent;
  postbyte = 0;
  indexing: Indexing | undefined = undefined;
  /** An immediate value or an address; or, with its sign, the offset of an index or a branch. */
  value = 0;
  /** Of `aim` and its like. */
  mask = 0;

  /** `meaningOf` says what an indexed postbyte stands for. */
  constructor(readonly meaningOf = indexingOf) {}
}

interface Encoding {
  readonly instruction: Instruction;
  readonly form: Form;
}

/** The form that goes with `Instruction.opcode`, where that is not registers. */
const FIRST_FORMS: Readonly<Partial<Record<Syntax, Form>>> = {
  inherent: Form.Inherent,
  memory: Form.Immediate,
  immediate: Form.Immediate,
  setFlags: Form.Immediate,
  clearFlags: Form.Immediate,
  branch: Form.Branch,
  bitTransfer: Form.Bit,
};

/** The three pages of opcodes, one after the other. */
const slotOf = (opcode: number): number => (opcode > 0xff ? opcode - 0xf00 : opcode);

function encodingsFor(cpu: Cpu): (Encoding | undefined)[] {
  const table = new Array<Encoding | undefined>(3 << 8).fill(undefined);
  for (const instruction of INSTRUCTIONS) {
    const {syntax, traits, requires, timing} = instruction;
    const isAlias = requires !== 0 || syntax === 'blockTransfer';
    if (isAlias || timing[cpu] === 0 || traits & (cpu === Cpu.M6809 ? Trait.Only6309 : Trait.Only6809)) continue;
    const add = (opcode: number, form: Form): unknown =>
      opcode !== NO_OPCODE && (table[slotOf(opcode)] = {instruction, form});
    const isLong = syntax === 'branch' && instruction.operandBytes === 2;
    add(isLong ? instruction.long : instruction.opcode, FIRST_FORMS[syntax] ?? Form.Registers);
    add(instruction.direct, Form.Direct);
    add(instruction.indexed, Form.Indexed);
    add(instruction.extended, Form.Extended);
  }
  return table;
}

const tables: (Encoding | undefined)[][] = [];

/** Takes the instruction's next bytes. Those past the end of the code are zeros. */
function take(code: ArrayLike<number>, at: number, count: number, out: Decoded): number {
  let value = 0;
  for (let i = 0; i < count; i++) value = (value << 8) | code[at + out.length++];
  return value;
}

export const signed = (value: number, bits: number): number => (value << (32 - bits)) >> (32 - bits);

function decodeIndexed(code: ArrayLike<number>, at: number, cpu: Cpu, out: Decoded): void {
  out.postbyte = take(code, at, 1, out);
  const {since, offsetBytes, pointer} = (out.indexing = out.meaningOf(out.postbyte));
  if (since !== '6809' && (since === 'never' || cpu === Cpu.M6809)) {
    out.instruction = undefined;
  } else if (offsetBytes > 0) {
    out.value = take(code, at, offsetBytes, out);
    if (pointer) out.value = signed(out.value, 8 * offsetBytes);
  } else if (out.postbyte < 0x80) {
    out.value = signed(out.postbyte, 5);
  }
}

/** Reads the instruction at `at`. It allocates nothing if it is given a record to fill. */
export function decode(code: ArrayLike<number>, at: number, cpu: Cpu, out = new Decoded()): Decoded {
  out.opcode = (code[at] & 0xfe) === 0x10 ? (code[at] << 8) | code[at + 1] : code[at] | 0;
  out.length = opcodeSize(out.opcode);
  out.postbyte = out.value = out.mask = 0;
  out.indexing = undefined;
  const encoding = (tables[cpu] ??= encodingsFor(cpu))[slotOf(out.opcode)];
  out.instruction = encoding?.instruction;
  out.form = encoding?.form ?? Form.Inherent;
  if (!encoding) return out;
  const {form, instruction} = encoding;
  if (instruction.syntax === 'maskedMemory') out.mask = take(code, at, 1, out);
  if (form === Form.Registers || form === Form.Bit) out.postbyte = take(code, at, 1, out);
  switch (form) {
    case Form.Immediate:
      out.value = take(code, at, instruction.operandBytes, out);
      break;
    case Form.Branch:
      out.value = signed(take(code, at, instruction.operandBytes, out), 8 * instruction.operandBytes);
      break;
    case Form.Direct:
    case Form.Bit:
      out.value = take(code, at, 1, out);
      break;
    case Form.Extended:
      out.value = take(code, at, 2, out);
      break;
    case Form.Indexed:
      decodeIndexed(code, at, cpu, out);
  }
  return out;
}

/** The least that the instructions in `code` take, each run once. On the 6309 that is in native mode. */
export function leastCycles(code: Uint8Array, cpu: Cpu): number {
  const decoded = new Decoded();
  let total = 0;
  for (let at = 0; at < code.length; at += decoded.length) {
    const {instruction} = decode(code, at, cpu, decoded);
    if (instruction) total += fixedCycles(instruction, decoded, cpu === Cpu.H6309);
  }
  return total;
}
