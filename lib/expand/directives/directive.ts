import {endOfWord} from '../../language/characters.js';
import type {Line} from '../../language/line.js';
import type {Definition} from '../../language/operation.js';
import {byteString} from '../../language/text.js';
import type {Expander} from '../expander.js';

/** A directive that does all its work in the expand stage. */
export type ExpandDirective = Definition<Expander>;

/** The operand up to the first blank. */
export const operandWord = (line: Line): string =>
  byteString(line.text, line.operandStart, endOfWord(line.text, line.operandStart));
