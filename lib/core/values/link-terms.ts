import type {Operator} from './operators.js';

export const NO_SECTION = -1;

/** A value left for the linker is a list of these, in postfix order. */
export type LinkTerm =
  | {readonly kind: 'constant'; readonly value: number}
  | {readonly kind: 'import' | 'section'; readonly name: string}
  | {readonly kind: 'operator'; readonly operator: Operator};
