import {Part} from '../../core/language/effects.js';
import type {Mistake} from './mistake.js';

/** Why the most stack that a routine uses cannot be known. */
export interface Obstacle {
  readonly kind: 'recursion' | 'call' | 'jump' | 'trap' | 'pointer' | 'loop' | 'data' | 'paths' | 'return';
  readonly node: number;
}

/** A return to the caller of the routine's caller, or beyond. */
export interface Escape {
  /** Below 0. */
  readonly depth: number;
  /** What it is instead, if no caller has a return address there. */
  readonly mistake: Mistake | undefined;
  /** That shows intent, so it need not be seen to land. */
  readonly isByLea: boolean;
  /** Some caller has, and some has not. */
  lands: boolean;
  misses: boolean;
}

const MOST_ESCAPES = 8;
const NO_ESCAPES: readonly Escape[] = [];

/** What a call of a routine means to its caller. */
export class Summary {
  /** Some path comes back to the caller, or may. */
  returns = false;
  /** What that leaves on the stack: below 0 if it drops its arguments, undefined if there is no telling. */
  leaves: number | undefined = undefined;
  /** Every path that comes back is known, and does so to just after the call. */
  isPlain = true;
  /** It comes back further on, as past data after the call. */
  skips = false;
  escapes: readonly Escape[] = NO_ESCAPES;
  changes: number = Part.None;
  /** The greatest depth, with those of its callees. */
  peak = 0;
  obstacle: Obstacle | undefined = undefined;
  private hasKnownReturn = false;

  /** A path that leaves what is not known says nothing against the others. */
  comesBack(leaves: number | undefined, changes: number): void {
    if (leaves !== undefined) this.leaves = this.hasKnownReturn && this.leaves !== leaves ? undefined : leaves;
    this.hasKnownReturn ||= leaves !== undefined;
    this.returns = true;
    this.changes |= changes;
  }

  obstruct(kind: Obstacle['kind'], node: number): void {
    this.obstacle ??= {kind, node};
  }

  /** A path goes where it cannot be followed, and may come back to the caller from there. */
  leave(kind: Obstacle['kind'], node: number, leaves: number | undefined, changes: number): void {
    this.obstruct(kind, node);
    this.comesBack(leaves, changes | STRANGER.changes);
    this.isPlain = false;
  }

  addEscape(depth: number, isByLea = true, mistake?: () => Mistake): void {
    if (this.escapes.length === MOST_ESCAPES || this.escapes.some((escape) => escape.depth === depth)) return;
    this.escapes = [...this.escapes, {depth, isByLea, mistake: mistake?.(), lands: false, misses: false}];
  }

  /** For a tail call: what the other routine does, this one does. */
  adopt(other: Summary, changes: number): void {
    if (other.returns) this.comesBack(other.leaves, changes | other.changes);
    this.isPlain &&= other.isPlain;
    this.skips ||= other.skips;
    if (other.escapes.length > 0) this.escapes = [...this.escapes, ...other.escapes].slice(0, MOST_ESCAPES);
    this.peak = Math.max(this.peak, other.peak);
    this.obstacle ??= other.obstacle;
  }
}

/** What cannot be followed is taken to behave as nearly every routine does. */
export const STRANGER = new Summary();
STRANGER.comesBack(0, Part.D | Part.X);
STRANGER.isPlain = false;
