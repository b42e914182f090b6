import type {Job, Verdict} from './analysis/results.js';
import type {Guess} from './guess/guess.js';
import type {JobView} from './job-view.js';

/** Where a batch file has a job. */
export interface Listing {
  readonly file: string;
  /** From 0. */
  readonly line: number;
  /** What messages call the job: its output, or else its source. */
  readonly title: string;
}

/** A job, and the latest that is known of it. It is either listed or guessed. */
export class Assignment {
  listing: Listing | undefined = undefined;
  verdict: Verdict | undefined = undefined;
  view: JobView | undefined = undefined;
  isStale = true;
  /** Its verdict is on the present text, though its index may not be yet. */
  isJudged = false;
  /** It takes so long that nothing else may wait for it. */
  isHuge = false;

  constructor(
    public job: Job,
    /** The keys of the files on its command line. */
    public sources: readonly string[],
    readonly guess?: Guess,
  ) {}

  reads(key: string): boolean {
    return this.sources.includes(key) || this.verdict?.read.has(key) === true;
  }

  /** Also a binary file, or one that it sought in vain. */
  dependsOn(key: string): boolean {
    return this.sources.includes(key) || this.verdict?.stamps.has(key) === true;
  }
}
