import type {Job, Verdict} from './analysis/results.js';
import {stampOf} from './files.js';
import type {Guess} from './guess/guess.js';
import type {JobView} from './job-view.js';
import type {Listing} from './jobs-file.js';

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

/** Those whose verdicts rest on a file that has changed on the disk since. */
export function outdated(assignments: readonly Assignment[]): Assignment[] {
  const stamps = new Map<string, string>();
  const now = (key: string): string => stamps.get(key) ?? (stamps.set(key, stampOf(key)).get(key) as string);
  return assignments.filter(
    ({isJudged, verdict}) => isJudged && [...(verdict?.stamps ?? [])].some(([key, stamp]) => now(key) !== stamp),
  );
}
