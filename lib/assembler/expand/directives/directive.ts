import {namesCutOff} from '../../../core/language/cut-operands.js';
import type {Definition} from '../../../core/language/definition.js';
import type {Line} from '../../../core/language/line.js';
import {Char, endOfWord} from '../../../core/text/characters.js';
import {byteString} from '../../../core/text/text.js';
import type {Expander} from '../expander.js';
import type {Oracle} from '../oracle.js';

/** A directive that does all its work in the expand stage. */
export type ExpandDirective = Definition<Expander>;

/** The operand up to the first blank. */
export const operandWord = (line: Line): string =>
  byteString(line.text, line.operandStart, endOfWord(line.text, line.operandStart));

/** Whether the operand that ends at `end` goes on after a blank. For a line that may ask. */
export const isCut = (oracle: Oracle, line: Line, end: number): boolean =>
  line.text[end] !== Char.LineEnd &&
  namesCutOff(line, end, true)?.every((name) => oracle.isDefined(name, line)) === true;
