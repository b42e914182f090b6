import type {Place} from '../../../core/diagnostics/place.js';
import type {Snippet} from '../bodies/snippet.js';
import {Reference, type Template} from '../bodies/template.js';
import type {Signature} from './parameters.js';

/** The lines of one expansion or one `proc`, as far as local macros go. */
export interface Realm {
  /** By their names in lower case. */
  readonly macros: Map<string, Macro>;
  /** The realm that it is written in, if that is less than a file. */
  readonly outer: Realm | undefined;
}

export interface Macro {
  /** Tells apart local macros of one name. */
  readonly id: number;
  /** As its definition spells it. */
  readonly name: string;
  /** The same, for `\0`. */
  readonly ownName: Snippet;
  readonly signature: Signature;
  readonly body: readonly Template[];
  readonly definedAt: Pick<Place, 'file' | 'number'>;
  readonly realm: Realm | undefined;
  readonly isModern: boolean;
  /** The last line of its body is the label of its `endm`. */
  readonly hasEndLabel: boolean;
  /** It has branch points, which no line outside sees. */
  readonly hasOwnPoints: boolean;
  readonly localLabels: ReadonlySet<string>;
  /** The last argument that it has a use for. */
  readonly reach: number;
}

export function reachOf(body: readonly Template[], {parameters}: Signature): number {
  let reach = parameters.length;
  for (const {slots} of body) {
    for (const {reference, index} of slots) {
      reach = Math.max(reach, reference === Reference.List || reference === Reference.Count ? Infinity : index);
    }
  }
  return reach;
}

export const NESTING_ADVICE =
  'the first `endm` ends the outer macro; a macro can define another only under `pragma modern`';
