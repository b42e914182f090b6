import {Fault} from '../../core/diagnostics/fault.js';
import {INDEX_REGISTER_SHIFT, INDIRECT_BIT, Mode, Width} from '../../core/language/addressing.js';
import type {Line} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Char, skipBlanks} from '../../core/text/characters.js';
import {expression} from './expression.js';
import {Registers} from './registers.js';
import type {Scanner} from './scanner.js';

export const POINTERS = {x: 0, y: 1, u: 2, s: 3};
const W = 4;
const PC = 5;
const PCR = 6;

export const AFTER_ACCUMULATOR = new Registers(POINTERS, {}, 'bad-operand');
export const STEPPED = new Registers(POINTERS, {w: W}, 'bad-operand');
export const AFTER_OFFSET = new Registers({...POINTERS, pc: PC, pcr: PCR}, {w: W});
export const ACCUMULATORS = new Registers({a: 0x86, b: 0x85, d: 0x8b}, {e: 0x87, f: 0x8a, w: 0x8e});

/** Postbytes by step, from `,--x` to `,x++`. */
const STEP_POSTBYTES = [0x83, 0x82, 0x84, 0x80, 0x81];
/** The same for W, which has no single steps; its indirect forms are one higher. */
const W_STEP_POSTBYTES = [0xef, 0, 0x8f, 0, 0xcf];

/** Any indexed operand, in brackets or not. */
export function indexed(scanner: Scanner, line: Line): void {
  const isIndirect = scanner.take(Char.OpenBracket);
  scanner.skipAllowedBlanks();
  if (!withoutOffset(scanner, line, isIndirect)) {
    forcedWidth(scanner, line);
    const start = scanner.at;
    expression(scanner);
    if (isIndirect && scanner.next === Char.CloseBracket) extendedIndirect(line);
    else afterOffset(scanner, line, start, isIndirect);
  }
  if (!isIndirect) return;
  scanner.skipAllowedBlanks();
  scanner.expect(Char.CloseBracket);
}

/** Reads `,x+` or `a,x` and their like, if that is what is next. */
export function withoutOffset(scanner: Scanner, line: Line, isIndirect: boolean): boolean {
  line.mode = Mode.Postbyte;
  if (scanner.take(Char.Comma)) {
    line.postbyte = stepped(scanner, isIndirect);
    return true;
  }
  const accumulator = isBeforeComma(scanner, scanner.at) ? ACCUMULATORS.take(scanner) : undefined;
  if (accumulator === undefined) return false;
  scanner.expectComma();
  line.postbyte =
    accumulator | (AFTER_ACCUMULATOR.read(scanner) << INDEX_REGISTER_SHIFT) | (isIndirect ? INDIRECT_BIT : 0);
  return true;
}

/** Whether the character at `at` stands alone before a comma. */
function isBeforeComma({text, allowsBlanks}: Scanner, at: number): boolean {
  return text[at] !== Char.LineEnd && text[allowsBlanks ? skipBlanks(text, at + 1) : at + 1] === Char.Comma;
}

function repeats(scanner: Scanner, char: Char): number {
  scanner.skipAllowedBlanks();
  return scanner.take(char) ? 1 + Number(scanner.take(char)) : 0;
}

function stepped(scanner: Scanner, isIndirect: boolean): number {
  const {column} = scanner;
  const down = repeats(scanner, Char.Minus);
  scanner.skipAllowedBlanks();
  const register = STEPPED.read(scanner);
  const step = down > 0 ? -down : repeats(scanner, Char.Plus);
  if ((step & 1) === 1 && (isIndirect || register === W)) throw singleStep(register, column);
  if (register === W) return W_STEP_POSTBYTES[step + 2] + Number(isIndirect);
  return STEP_POSTBYTES[step + 2] | (register << INDEX_REGISTER_SHIFT) | (isIndirect ? INDIRECT_BIT : 0);
}

const singleStep = (register: number, column: number): Fault =>
  new Fault('bad-operand', `${register === W ? 'W' : 'an indirect pointer'} can only step by two`, column).note(
    'write `++` or `--`',
  );

/** `<<`, `<` or `>` */
export function forcedWidth(scanner: Scanner, line: Line): void {
  if (scanner.take(Char.Less)) line.width = scanner.take(Char.Less) ? Width.Five : Width.Byte;
  else line.width = scanner.take(Char.Greater) ? Width.Word : Width.Auto;
  scanner.skipAllowedBlanks();
}

function extendedIndirect(line: Line): void {
  if (line.width === Width.Byte || line.width === Width.Five) {
    throw new Fault(
      line.width === Width.Five ? 'no-five-bit-offset' : 'bad-operand',
      'an indirect address always has 16 bits',
      line.operandColumn,
    );
  }
  line.mode = Mode.Indirect;
  line.width = Width.Word;
}

/** Reads the register that follows the offset which began at `start`. */
export function afterOffset(scanner: Scanner, line: Line, start: number, isIndirect: boolean): void {
  scanner.expectComma();
  const register = AFTER_OFFSET.take(scanner) ?? refuseRegister(scanner);
  line.postbyte = isIndirect ? INDIRECT_BIT : 0;
  if (register < W) {
    line.mode = Mode.Offset;
    line.postbyte |= register << INDEX_REGISTER_SHIFT;
    // An offset spelled `0` is kept; only one that works out as 0 is left out.
    if (line.width === Width.Auto && scanner.text[start] === Char.Zero && isBeforeComma(scanner, start)) {
      line.width = isIndirect ? Width.Byte : Width.Five;
    }
  } else if (register === W) {
    line.mode = Mode.OffsetW;
  } else {
    line.mode = register === PCR || line.pragmas & Pragma.PcAsPcr ? Mode.Relative : Mode.OffsetPc;
  }
  if (line.width !== Width.Auto) requireWidth(line, register, isIndirect);
}

function refuseRegister(scanner: Scanner): never {
  if (scanner.next !== Char.Minus) throw AFTER_OFFSET.missing(scanner);
  throw scanner
    .expected('a register', 'bad-register')
    .note('a register that steps takes no offset, not even 0: write `,-x` or `,--x`');
}

function requireWidth(line: Line, register: number, isIndirect: boolean): void {
  if (line.width === Width.Byte && register === W) {
    throw new Fault('no-byte-offset', 'an offset from W always has 16 bits', line.operandColumn);
  }
  if (line.width === Width.Five && (isIndirect || register >= W)) {
    throw new Fault(
      'no-five-bit-offset',
      'only X, Y, U and S take a 5-bit offset, and not in brackets',
      line.operandColumn,
    );
  }
}
