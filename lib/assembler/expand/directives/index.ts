import {CONDITIONALS} from './conditionals.js';
import type {ExpandDirective} from './directive.js';
import {INCLUDES} from './includes.js';
import {LOOPS} from './loops.js';
import {MACRO_DIRECTIVES} from './macros.js';
import {PRAGMA_DIRECTIVES} from './pragmas.js';
import {PROCS} from './procs.js';
import {STRING_DIRECTIVES} from './string-variables.js';

export const EXPAND_DIRECTIVES: readonly ExpandDirective[] = [
  ...CONDITIONALS,
  ...INCLUDES,
  ...LOOPS,
  ...MACRO_DIRECTIVES,
  ...PRAGMA_DIRECTIVES,
  ...PROCS,
  ...STRING_DIRECTIVES,
];
