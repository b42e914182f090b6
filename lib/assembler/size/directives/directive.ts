import type {Definition} from '../../../core/language/definition.js';
import type {Expander} from '../../expand/expander.js';
import type {Scanner} from '../../tokenize/scanner.js';
import type {Sizer} from '../sizer.js';

/** A directive that reaches pass 1. It says here all that the stages do with it. */
export type Directive = Definition<Expander, Scanner, Sizer>;
