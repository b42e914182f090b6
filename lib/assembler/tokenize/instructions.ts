import {Fault} from '../../core/diagnostics/fault.js';
import {Mode, Width} from '../../core/language/addressing.js';
import type {Step} from '../../core/language/definition.js';
import {type Instruction, NO_OPCODE, type Syntax} from '../../core/language/instructions.js';
import {type Line, LineFlag} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Char, characterSet, DIGITS, endsWord, LETTERS, LOWER_CASE} from '../../core/text/characters.js';
import {byteString} from '../../core/text/text.js';
import {constantOperand, expression} from './expression.js';
import {afterOffset, forcedWidth, indexed, withoutOffset} from './indexed.js';
import {
  blockTransfer,
  IN_BLOCK_PAIR,
  ON_SYSTEM_STACK,
  ON_USER_STACK,
  registerList,
  registerPair,
  Registers,
  TRANSFERRED,
} from './registers.js';
import type {Scanner} from './scanner.js';

export const instructionOf = (line: Line): Instruction => line.operation.instruction as Instruction;

function noOperand(scanner: Scanner, line: Line): void {
  line.mode = Mode.Fixed;
  scanner.skipWord();
}

function immediate(scanner: Scanner, line: Line): void {
  scanner.expect(Char.Hash);
  scanner.valueBytes = instructionOf(line).operandBytes;
  line.mode = Mode.Immediate;
  expression(scanner);
}

function memory(scanner: Scanner, line: Line): void {
  const {opcode, operandBytes} = instructionOf(line);
  if (scanner.next !== Char.Hash) {
    if (opcode !== NO_OPCODE && operandBytes === 2) scanner.valueBytes = 2;
    return address(scanner, line);
  }
  if (opcode === NO_OPCODE) throw noImmediateForm(scanner, line);
  immediate(scanner, line);
}

const noImmediateForm = ({column}: Scanner, {operation}: Line): Fault =>
  new Fault('no-immediate-form', `\`${operation.name}\` cannot take an immediate operand`, column).note(
    'without the `#` the operand is an address',
  );

/** After `*`, these make it a prefix for direct addressing, as in the output of gcc6809. */
const AFTER_DIRECT_STAR = characterSet(`${LETTERS}${DIGITS}_.?@*+-`);

/** Direct, extended or indexed. */
function address(scanner: Scanner, line: Line): void {
  if (scanner.next === Char.OpenBracket) return indexed(scanner, line);
  if (withoutOffset(scanner, line, false)) return;
  if (scanner.next === Char.Star && AFTER_DIRECT_STAR[scanner.text[scanner.at + 1]] && starredAddress(scanner, line)) {
    return;
  }
  forcedWidth(scanner, line);
  const start = scanner.at;
  expression(scanner);
  if (scanner.next === Char.Comma || line.width === Width.Five) afterOffset(scanner, line, start, false);
  else line.mode = Mode.Address;
}

/** Before a comma the `*` was the current address after all, and the operand must be read again. */
function starredAddress(scanner: Scanner, line: Line): boolean {
  const {at, tape} = scanner;
  const {length} = tape;
  const notes = line.notes?.length ?? 0;
  scanner.at++;
  expression(scanner);
  line.mode = Mode.Address;
  line.width = Width.Byte;
  if (scanner.next !== Char.Comma) return true;
  scanner.at = at;
  tape.length = length;
  line.operandCount--;
  line.notes?.splice(notes);
  return false;
}

function maskedMemory(scanner: Scanner, line: Line): void {
  scanner.take(Char.Hash);
  expression(scanner);
  if (!scanner.take(Char.Semicolon)) scanner.expect(Char.Comma);
  scanner.skipAllowedBlanks();
  address(scanner, line);
}

function branch(scanner: Scanner, line: Line): void {
  line.mode = Mode.Branch;
  line.width = instructionOf(line).operandBytes === 1 ? Width.Byte : Width.Word;
  if (line.pragmas & Pragma.AutoBranchLength) line.width = branchWidth(scanner);
  scanner.take(Char.Hash);
  if (line.pragmas & Pragma.QuickRts && takeReturn(scanner)) line.mode = Mode.Return;
  else expression(scanner);
}

function branchWidth(scanner: Scanner): Width {
  const {text, at} = scanner;
  // Alone, `<` and `>` are branch points.
  if ((text[at] !== Char.Less && text[at] !== Char.Greater) || endsWord(text, at + 1)) return Width.Auto;
  return text[scanner.at++] === Char.Less ? Width.Byte : Width.Word;
}

function takeReturn(scanner: Scanner): boolean {
  const {text, at, line} = scanner;
  const isReturn = byteString(text, at, Math.min(at + 4, line.end)).toLowerCase() === '?rts';
  if (isReturn) scanner.at += 4;
  return isReturn;
}

/** The bits of the condition codes, lowest first. */
const FLAG_LETTERS = 'cvznihfe';

/** `#$50`, or the flags by name: `fi` or `f,i`. */
const flags =
  (inverted: number): Step<Scanner> =>
  (scanner, line) => {
    if (scanner.next === Char.Hash) return immediate(scanner, line);
    let mask = 0;
    for (
      let bit;
      (bit = FLAG_LETTERS.indexOf(String.fromCharCode(LOWER_CASE[scanner.next]))) >= 0;
      scanner.take(Char.Comma)
    ) {
      mask |= 1 << bit;
      scanner.at++;
    }
    if (mask === 0) throw scanner.expected('`#` or flags from e, f, h, i, n, z, v and c', 'bad-operand');
    line.mode = Mode.Immediate;
    constantOperand(scanner, mask ^ inverted);
  };

const stack =
  (registers: Registers): Step<Scanner> =>
  (scanner, line) =>
    scanner.next === Char.Hash ? immediate(scanner, line) : registerList(scanner, line, registers);

export const WITH_BITS = new Registers({cc: 0, a: 1, b: 2});

/** `a,0,7,address` */
function bitTransfer(scanner: Scanner, line: Line): void {
  line.postbyte = WITH_BITS.read(scanner) << 6;
  for (let i = 0; i < 3; i++) {
    scanner.expectComma();
    if (i === 2) scanner.take(Char.Less);
    expression(scanner);
  }
}

export const INSTRUCTION_SYNTAX: Readonly<Record<Syntax, Step<Scanner>>> = {
  inherent(scanner, line) {
    line.flags |= LineFlag.NoOperand;
    noOperand(scanner, line);
  },
  sequence: noOperand,
  memory,
  maskedMemory,
  indexed,
  branch,
  immediate,
  setFlags: flags(0),
  clearFlags: flags(0xff),
  systemStack: stack(ON_SYSTEM_STACK),
  userStack: stack(ON_USER_STACK),
  registerPair: (scanner, line) => registerPair(scanner, line, TRANSFERRED),
  blockPair: (scanner, line) => registerPair(scanner, line, IN_BLOCK_PAIR),
  blockTransfer: (scanner, line) => constantOperand(scanner, blockTransfer(scanner, line)),
  bitTransfer,
};
