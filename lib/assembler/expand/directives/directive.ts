import type {Definition} from '../../../core/language/definition.js';
import type {Line} from '../../../core/language/line.js';
import {endOfWord} from '../../../core/text/characters.js';
import {byteString} from '../../../core/text/text.js';
import type {Expander} from '../expander.js';

/** A directive that does all its work in the expand stage. */
export type ExpandDirective = Definition<Expander>;

/** The operand up to the first blank. */
export const operandWord = (line: Line): string =>
  byteString(line.text, line.operandStart, endOfWord(line.text, line.operandStart));
