// Most lines of a build are the same few files of definitions. A summary is what one of them did to pass 1, with
// all that this depended on, so that the next job can have the effect without the lines.
import type {Place} from '../../core/diagnostics/place.js';
import type {Value} from '../../core/values/sum.js';
import type {Extent} from '../expand/oracle.js';

/** Where a file starts. */
export interface Start {
  readonly pragmas: number;
  readonly address: number;
}

/** A name, as a part of some `characters`. */
export interface Spelling {
  readonly from: number;
  readonly to: number;
  readonly hash: number;
}

/** A name that the file has, outside the branches that it skips. */
export interface Mention extends Spelling {
  /** Its value where the file starts, if it has one. */
  readonly given: number | undefined;
  /** The file defines it with `set`. */
  readonly isVariable: boolean;
}

export interface Assignment {
  /** An index of `mentions`. */
  readonly mention: number;
  readonly value: number;
  readonly lineNumber: number;
}

/** An `org`, and how many bytes are reserved from there on. */
export interface Move {
  readonly address: number;
  reserved: number;
  readonly line: Pick<Place, 'text' | 'start' | 'end' | 'number'>;
}

export interface Summary extends Extent {
  readonly start: Start;
  readonly characters: Uint8Array;
  readonly mentions: readonly Mention[];
  /** The indices of those that it refers to, and of those that it refers to while they are not defined. */
  readonly used: readonly number[];
  readonly usedEarly: readonly number[];
  readonly assignments: readonly Assignment[];
  /** Bytes reserved before the first move. */
  readonly reserved: number;
  readonly moves: readonly Move[];
  /** All that a format without gaps can tell of them: the one that reaches furthest, and the last. */
  readonly tellingMoves: readonly Move[];
  /** Where its last line starts. */
  readonly lastAddress: number;
  /** For `reorg`, if it has an `org`. */
  readonly beforeOrg: Value | undefined;
  /** It has a conditional on a value. */
  readonly hasCondition: boolean;
}
