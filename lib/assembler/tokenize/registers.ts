import type {Code} from '../../core/diagnostics/codes.js';
import {Fault} from '../../core/diagnostics/fault.js';
import {Mode} from '../../core/language/addressing.js';
import type {Line} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Char, IS_LETTER} from '../../core/text/characters.js';
import type {Scanner} from './scanner.js';

const LONGEST_NAME = 3;
const BITS_PER_LETTER = 4;
const ONLY_6309 = 0x100;
const EXISTS = 0x200;

/** A number from 1 to 15 for each character that a register's name can have; else 0. */
const LETTER_NUMBERS = new Uint8Array(256);
[...'abcdefprsuvwxy0'].forEach((letter, i) => {
  LETTER_NUMBERS[letter.charCodeAt(0)] = LETTER_NUMBERS[letter.toUpperCase().charCodeAt(0)] = i + 1;
});

const letterNumber = (code: number): number => LETTER_NUMBERS[code];
const extended = (key: number, letter: number): number => (key << BITS_PER_LETTER) | letter;

/** The registers that may stand in some place, each with its code there. */
export class Registers {
  /** By the letters of the name, packed into a number. */
  private entries: Uint16Array | undefined = undefined;

  constructor(
    private readonly common: Record<string, number>,
    private readonly extra: Record<string, number> = {},
    private readonly mistake: Code = 'bad-register',
  ) {}

  /** Steps over a register's name and gives its code, if one is next. */
  take(scanner: Scanner): number | undefined {
    const {text, at: start} = scanner;
    let key = letterNumber(text[start]);
    if (key === 0) return undefined;
    let end = start + 1;
    let code = text[end];
    for (; letterNumber(code) !== 0; code = text[++end]) key = extended(key, letterNumber(code));
    const entry = end - start > LONGEST_NAME || IS_LETTER[code] === 1 ? 0 : (this.entries ??= this.table())[key];
    if (entry === 0 || (entry & ONLY_6309 && scanner.line.pragmas & Pragma.Only6809)) return undefined;
    scanner.at = end;
    return entry & 0xff;
  }

  read(scanner: Scanner): number {
    const code = this.take(scanner);
    if (code === undefined) throw this.missing(scanner);
    return code;
  }

  namesUnder(pragmas: number): string[] {
    return Object.keys(pragmas & Pragma.Only6809 ? this.common : {...this.common, ...this.extra}).sort();
  }

  missing(scanner: Scanner): Fault {
    return scanner.expected(`a register (${this.namesUnder(scanner.line.pragmas).join(', ')})`, this.mistake);
  }

  private table(): Uint16Array {
    const entries = new Uint16Array(1 << (LONGEST_NAME * BITS_PER_LETTER));
    for (const [name, code] of Object.entries({...this.common, ...this.extra})) {
      let key = 0;
      for (let i = 0; i < name.length; i++) key = extended(key, letterNumber(name.charCodeAt(i)));
      entries[key] = EXISTS | (name in this.extra ? ONLY_6309 : 0) | code;
    }
    return entries;
  }
}

const STACKED = {cc: 0x01, a: 0x02, b: 0x04, d: 0x06, dp: 0x08, x: 0x10, y: 0x20, pc: 0x80};
export const ON_SYSTEM_STACK = new Registers({...STACKED, u: 0x40});
export const ON_USER_STACK = new Registers({...STACKED, s: 0x40});

const POINTERS = {d: 0, x: 1, y: 2, u: 3, s: 4};
export const TRANSFERRED = new Registers(
  {...POINTERS, pc: 5, a: 8, b: 9, cc: 10, dp: 11},
  {w: 6, v: 7, 0: 12, e: 14, f: 15},
  'bad-operand',
);
export const IN_BLOCK_PAIR = new Registers({...POINTERS, a: 8, b: 9, 0: 12, e: 14, f: 15}, {}, 'bad-operand');
export const BLOCK_POINTERS = new Registers(POINTERS);

/** `a,b,x` */
export function registerList(scanner: Scanner, line: Line, registers: Registers): void {
  line.mode = Mode.Postbyte;
  line.postbyte = 0;
  do {
    line.postbyte |= registers.read(scanner);
    scanner.skipAllowedBlanks();
    if (!scanner.take(Char.Comma)) return;
    scanner.skipAllowedBlanks();
  } while (!scanner.atWordEnd && scanner.next !== Char.Semicolon);
}

/** `a,b` */
export function registerPair(scanner: Scanner, line: Line, registers: Registers): void {
  const from = registers.read(scanner);
  scanner.expectComma();
  line.mode = Mode.Postbyte;
  line.postbyte = (from << 4) | registers.read(scanner);
}

/** What `tfm`'s steps add to its opcode. */
const BLOCK_STEPS = ['+,+', '-,-', '+,', ',+'];

/** `x+,y+`. Returns what the steps add to the opcode. */
export function blockTransfer(scanner: Scanner, line: Line): number {
  const step = (): string => (scanner.take(Char.Plus) ? '+' : scanner.take(Char.Minus) ? '-' : '');
  const from = BLOCK_POINTERS.read(scanner);
  const fromStep = step();
  scanner.expectComma('bad-transfer');
  line.mode = Mode.Postbyte;
  line.postbyte = (from << 4) | BLOCK_POINTERS.read(scanner);
  const variant = BLOCK_STEPS.indexOf(`${fromStep},${step()}`);
  if (variant >= 0) return variant;
  throw new Fault('bad-transfer', '`tfm` takes `r+,r+`, `r-,r-`, `r+,r` or `r,r+`', line.operandColumn);
}
