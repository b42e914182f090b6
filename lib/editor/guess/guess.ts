import type {Landscape} from '../workspace/landscape.js';
import type {Outcome} from './outcome.js';
import {type Attempt, Search} from './search.js';

/** The command line of a file that no job reads. It is kept for as long as it serves. */
export class Guess {
  private outcome: Outcome | undefined = undefined;
  /** It was clean once, so the flags are right, and any error is the user's. */
  private isProven = false;
  /** What stood in the way when the last search ended; undefined if a search is due. */
  private endedAt: string | undefined = undefined;

  constructor(
    private readonly target: string,
    private readonly landscape: Landscape,
  ) {}

  get isLost(): boolean {
    return !this.isProven && this.outcome?.isLost === true;
  }

  /** Something has changed on the disk. */
  unsettle(): void {
    this.endedAt = undefined;
  }

  /** An edit costs one run, unless it calls for another format or folder. */
  async judge(attempt: Attempt): Promise<Outcome> {
    const hindrance = ({isBeside, obstacle}: Outcome): string => (isBeside ? 'beside' : (obstacle?.message ?? ''));
    const search = new Search(this.target, this.landscape, attempt);
    let outcome = this.outcome && (await search.run(this.outcome.plan));
    const isSettled = outcome && this.endedAt !== undefined && ['', this.endedAt].includes(hindrance(outcome));
    if (!outcome || (!outcome.isClean && !isSettled)) {
      const found = await search.best();
      if (!outcome || found.beats(outcome)) outcome = found;
    }
    this.endedAt = hindrance(outcome);
    this.isProven ||= outcome.isClean;
    return (this.outcome = outcome);
  }
}
