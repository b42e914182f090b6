import {ADDRESSES} from './addresses.js';
import {BINARY} from './binary.js';
import {DATA} from './data.js';
import {DATES} from './dates.js';
import type {Directive} from './directive.js';
import {FUNCTIONS} from './functions.js';
import {MESSAGES} from './messages.js';
import {OS9} from './os9.js';
import {SECTIONS} from './sections.js';
import {SPACE} from './space.js';
import {STRUCTS} from './structs.js';
import {SYMBOLS} from './symbols.js';
import {TESTS} from './tests.js';

export {STRUCT_INSTANCE} from './structs.js';

export const DIRECTIVES: readonly Directive[] = [
  ...ADDRESSES,
  ...BINARY,
  ...DATA,
  ...DATES,
  ...FUNCTIONS,
  ...MESSAGES,
  ...OS9,
  ...SECTIONS,
  ...SPACE,
  ...STRUCTS,
  ...SYMBOLS,
  ...TESTS,
];
