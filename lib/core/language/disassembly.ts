// Writes an instruction as source that assembles to the same bytes.
import {hex} from '../text/text.js';
import {Form} from './addressing.js';
import type {Cpu} from './cycles.js';
import {decode, type Decoded, LONGEST_INSTRUCTION} from './decoding.js';
import type {Indexing} from './indexing.js';
import type {Instruction} from './instructions.js';
import {BIT_REGISTERS, BLOCK_STEPS, PAIR_REGISTERS, PC_BIT, STACKED_REGISTERS} from './postbytes.js';

export interface Disassembly {
  readonly text: string;
  readonly length: number;
  /** It leaves a return address on the stack: a subroutine call or a software interrupt. */
  readonly isCall: boolean;
  readonly isReturn: boolean;
  /** Where it branches, jumps or calls, if its bytes tell. */
  readonly destination: number | undefined;
  /** It takes PC from a register or from memory. */
  readonly isComputed: boolean;
}

const CALLS = new Set(['jsr', 'bsr', 'lbsr', 'swi', 'swi2', 'swi3']);

type Namer = (address: number) => string;

const inHex = (value: number, bytes: number): string => `$${hex(value, 2 * bytes)}`;
const signs = (step: number): string => (step < 0 ? '-' : '+').repeat(Math.abs(step));

function offsetText({postbyte, value}: Decoded, offsetBytes: number): string {
  if (offsetBytes === 0) return postbyte < 0x80 ? `${value === 0 ? '<<' : ''}${value}` : '';
  const isWiderThanNeeded = offsetBytes === 1 ? value >= -16 && value < 16 : value >= -128 && value < 128;
  const prefix = isWiderThanNeeded ? '<>'[offsetBytes - 1] : '';
  return prefix + (Math.abs(value) < 256 ? String(value) : inHex(value & 0xffff, 2));
}

function indexedText(decoded: Decoded, next: number, name: Namer): string {
  const {pointer, accumulator, step, offsetBytes, isIndirect} = decoded.indexing as Indexing;
  let text: string;
  if (!pointer) text = name(decoded.value);
  else if (pointer === 'pc') text = `${'<>'[offsetBytes - 1]}${name(next + decoded.value)},pcr`;
  else if (step !== 0) text = step < 0 ? `,${signs(step)}${pointer}` : `,${pointer}${signs(step)}`;
  else text = `${accumulator ?? offsetText(decoded, offsetBytes)},${pointer}`;
  return isIndirect ? `[${text}]` : text;
}

function registersText({syntax}: Instruction, {opcode, postbyte}: Decoded): string {
  const pair = [PAIR_REGISTERS[postbyte >> 4], PAIR_REGISTERS[postbyte & 0xf]];
  if (syntax === 'registerPair') return pair.join();
  if (syntax === 'blockPair') return pair.map((name, i) => name + signs(BLOCK_STEPS[opcode & 3][i])).join();
  const names = STACKED_REGISTERS.filter((_, bit) => postbyte & (1 << bit)).join();
  return (syntax === 'userStack' ? names.replace('u', 's') : names) || '#0';
}

function operandText(instruction: Instruction, decoded: Decoded, next: number, name: Namer): string {
  const {value, postbyte} = decoded;
  switch (decoded.form) {
    case Form.Inherent:
      return '';
    case Form.Immediate:
      return `#${inHex(value, instruction.operandBytes)}`;
    case Form.Direct:
      return `<${inHex(value, 1)}`;
    case Form.Extended:
      return (value < 256 ? '>' : '') + name(value);
    case Form.Indexed:
      return indexedText(decoded, next, name);
    case Form.Branch:
      return name(next + value);
    case Form.Registers:
      return registersText(instruction, decoded);
    case Form.Bit:
      return `${BIT_REGISTERS.at(postbyte >> 6) ?? '?'},${(postbyte >> 3) & 7},${postbyte & 7},<${inHex(value, 1)}`;
  }
}

function flowOf(mnemonic: string, decoded: Decoded, next: number): Omit<Disassembly, 'text' | 'length'> {
  const {instruction, form, value, postbyte} = decoded;
  const isJump = mnemonic === 'jmp' || mnemonic === 'jsr';
  const destination =
    form === Form.Branch ? (next + value) & 0xffff : isJump && form === Form.Extended ? value : undefined;
  const pullsPc = mnemonic.startsWith('pul') && (postbyte & PC_BIT) !== 0;
  const isReturn = mnemonic === 'rts' || mnemonic === 'rti' || (pullsPc && mnemonic === 'puls');
  const changed =
    instruction?.syntax !== 'registerPair' ? [] : mnemonic === 'exg' ? [postbyte >> 4, postbyte] : [postbyte];
  const movesToPc = changed.some((number) => PAIR_REGISTERS[number & 0xf] === 'pc');
  const isComputed = isReturn || pullsPc || movesToPc || (isJump && destination === undefined);
  return {isCall: CALLS.has(mnemonic), isReturn, destination, isComputed};
}

/** What is no instruction comes out as `fcb`, a byte at a time. `nameOf` gives the label at an address, if any. */
export function disassemble(
  readByte: (address: number) => number,
  address: number,
  cpu: Cpu,
  nameOf?: (address: number) => string | undefined,
): Disassembly {
  const bytes = Array.from({length: LONGEST_INSTRUCTION}, (_, i) => readByte((address + i) & 0xffff));
  const decoded = decode(bytes, 0, cpu);
  const {instruction, length} = decoded;
  if (!instruction) return {text: `fcb ${inHex(bytes[0], 1)}`, length: 1, ...flowOf('fcb', decoded, address + 1)};
  const name: Namer = (target) => nameOf?.(target & 0xffff) ?? inHex(target & 0xffff, 2);
  const mnemonic = instruction.syntax === 'blockPair' ? 'tfm' : instruction.names[0];
  const mask = instruction.syntax === 'maskedMemory' ? `#${inHex(decoded.mask, 1)},` : '';
  return {
    text: `${mnemonic} ${mask}${operandText(instruction, decoded, address + length, name)}`.trimEnd(),
    length,
    ...flowOf(mnemonic, decoded, address + length),
  };
}
