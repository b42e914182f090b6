import {Pragma} from './pragmas.js';

/** What the stages need to know about an operation, besides its steps. */
export const enum Trait {
  None = 0,
  /** Still acts in a skipped branch. */
  Conditional = 1 << 0,
  /** What follows it is a comment, or is read only in some cases, which its step sees to. */
  IgnoresOperand = 1 << 1,
  /** Takes its label as a name, not as an address. */
  OwnsLabel = 1 << 2,
  /** Not one of lwasm's: a user's macro or struct of the same name wins. */
  YieldsToUser = 1 << 3,
  EndsMacro = 1 << 4,
  OpensRepeat = 1 << 5,
  EndsRepeat = 1 << 6,
  AllowedInStruct = 1 << 7,
  Only6309 = 1 << 8,
  Only6809 = 1 << 9,
  /** The values of its operands only go into the journal, so their formulas can be fleeting. */
  KeepsNoValue = 1 << 10,
  OpensMacro = 1 << 11,
  /** Its operand is text for other lines, as the arguments of a call are. */
  PassesOn = 1 << 12,
  IsInstruction = 1 << 13,
  /** An instruction that is an opcode, then at most a postbyte and one value. */
  IsRegular = 1 << 14,
  /** As `fcb`: it gives a unit of bytes for each operand. */
  ListsValues = 1 << 15,
  /** As `rmb`. */
  Reserves = 1 << 16,
  /** Its operand starts with a delimited string. */
  TakesString = 1 << 20,
  /** Its operand is the rest of the line. */
  TakesText = 1 << 21,
  OpensWhile = 1 << 22,
  EndsWhile = 1 << 23,
  /** It brings in lines, which share its scope. */
  Includes = 1 << 24,
}

/** The trait of the instructions that the processor in force lacks. */
export const refusedUnder = (pragmas: number): Trait => (pragmas & Pragma.Only6809 ? Trait.Only6309 : Trait.Only6809);
