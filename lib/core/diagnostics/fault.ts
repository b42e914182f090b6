import {legible} from '../text/file-names.js';
import type {Code} from './codes.js';
import type {Patience} from './patience.js';
import type {Place} from './place.js';

const BRAND = Symbol.for('lwasm-s.Fault');

/**
 * Something wrong with the line at hand. Whoever catches it knows the line.
 * It is no `Error`, because nobody needs its stack and capturing one is slow.
 */
export class Fault {
  readonly notes: string[] = [];
  /** A last note that takes work to find. It is sought only if the message is shown. */
  advice: ((patience: Patience) => string | undefined) | undefined = undefined;
  /** Set if it belongs to an earlier line than the one at hand. */
  place: Place | undefined = undefined;
  /** Going on would only bring errors that follow from this one. */
  isFatal = false;

  /** Each bundle has its own copy of this class, and one may throw to another. */
  static [Symbol.hasInstance](thrown: unknown): boolean {
    return typeof thrown === 'object' && thrown !== null && BRAND in thrown;
  }

  get [BRAND](): true {
    return true;
  }

  /** `column` counts bytes from 0. */
  constructor(
    readonly code: Code,
    readonly message: string,
    public column?: number,
  ) {}

  note(text: string | undefined): this {
    if (text) this.notes.push(text);
    return this;
  }

  advise(advice: Fault['advice']): this {
    this.advice = advice;
    return this;
  }

  at(column: number): this {
    this.column ??= column;
    return this;
  }

  fatal(): this {
    this.isFatal = true;
    return this;
  }
}

/** For a `catch` that handles faults only. */
export function asFault(thrown: unknown): Fault {
  if (thrown instanceof Fault) return thrown;
  throw thrown;
}

const LONGEST_QUOTE = 80;

export const quoted = (text: string): string =>
  `\`${legible(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text)}\``;

/** "a -> b -> a", with the middle of a long cycle left out. */
export function cycleText(members: readonly string[]): string {
  const shown =
    members.length > 12 ? [...members.slice(0, 8), `(${members.length - 10} more)`, ...members.slice(-2)] : members;
  return [...shown, members[0]].join(' -> ');
}
