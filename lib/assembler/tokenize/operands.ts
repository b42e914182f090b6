// The operand forms that directives share.
import type {Step} from '../../core/language/definition.js';
import {Trait} from '../../core/language/traits.js';
import {MAX_LINE_LENGTH} from '../settings.js';
import {expressionsUpTo} from './expression.js';
import type {Scanner} from './scanner.js';
import {readString} from './strings.js';

/** From `least` to `most` expressions, separated by commas. */
export const expressions =
  (least: number, most = least): Step<Scanner> =>
  (scanner, line) => {
    expressionsUpTo(scanner, most);
    if (line.operandCount < least) throw scanner.expected(`\`,\` and ${least - line.operandCount} more`, 'bad-operand');
  };

export const expressionList = expressions(1, MAX_LINE_LENGTH);

const reading = (traits: Trait, step: Step<Scanner>): Step<Scanner> => Object.assign(step, {traits});

export const ignoredOperand = reading(Trait.IgnoresOperand, (scanner) => scanner.skipWord());

/** The rest of the line, into `line.word`. */
export const restOfLine = reading(Trait.TakesText, (scanner, line) => {
  line.word = line.operandText();
  scanner.skipRest();
});

/** Text between two like delimiters, into `line.word`. */
export const delimitedString = reading(Trait.TakesString, (scanner, line) => (line.word = readString(scanner)));
