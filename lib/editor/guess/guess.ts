import type {Job, Verdict} from '../analysis/results.js';
import {keyOfFile, nearestFirst, plainFileAt} from '../files.js';
import type {Landscape} from '../workspace/landscape.js';
import type {Plan} from './openings.js';
import {Outcome} from './outcome.js';
import {REMEDIES} from './remedies.js';

const MOST_INCLUDERS_TRIED = 4;
/** For each source that is tried. A large one gets as many runs as come to so many bytes. */
const [FEWEST_RUNS, MOST_RUNS, MOST_BYTES] = [3, 60, 16 << 20];

/** Rejects if the run is cancelled. */
export type Attempt = (job: Job) => Promise<Verdict>;

export const jobOf = ({flags, folder, sources}: Plan): Job => ({args: [...flags, '--', ...sources], folder});

/** Finds a command line for a file that no job reads, by trying what the workspace suggests. */
export class Guess {
  private outcome: Outcome | undefined = undefined;
  /** It was clean once, so the flags are right, and any error is the user's. */
  private isProven = false;
  /** What stood in the way when the last search ended; undefined if a search is due. */
  private endedAt: string | undefined = undefined;
  private runsLeft = 0;

  constructor(
    readonly target: string,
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
    let outcome = this.outcome && (await this.run(this.outcome.plan, attempt));
    const isSettled = outcome && this.endedAt !== undefined && ['', this.endedAt].includes(hindrance(outcome));
    if (!outcome || (!outcome.isClean && !isSettled)) {
      const found = await this.search(attempt);
      if (!outcome || found.beats(outcome)) outcome = found;
    }
    this.endedAt = hindrance(outcome);
    this.isProven ||= outcome.isClean;
    return (this.outcome = outcome);
  }

  /** An include is judged through the nearest source that reads it, and alone only if none makes sense. */
  private async search(attempt: Attempt): Promise<Outcome> {
    const {target, landscape} = this;
    const {survey, documents} = landscape;
    const wanted = survey.ancestorsOf([target]);
    const tops = [...wanted].filter((key) => key !== target && survey.includersOf(key).length === 0);
    let best: Outcome | undefined;
    for (const key of [...nearestFirst(target, tops, String).slice(0, MOST_INCLUDERS_TRIED), target]) {
      const outcome = await this.searchFrom(documents.spellingOf(key), wanted, attempt);
      if (!outcome.isLost) return outcome;
      if (!best || outcome.beats(best)) best = outcome;
    }
    return best as Outcome;
  }

  private async searchFrom(source: string, wanted: ReadonlySet<string>, attempt: Attempt): Promise<Outcome> {
    const size = Number(plainFileAt(source)?.size ?? 0);
    this.runsLeft = Math.max(Math.min(MOST_BYTES / size, MOST_RUNS), FEWEST_RUNS);
    let best: Outcome | undefined;
    for (const plan of this.landscape.openings.for(source)) {
      // What the build says is given up only for flags that leave fewer names missing.
      const isTrusted = best && !best.isLost && (best.plan.isQuoted || plan.flags.length === 0);
      if (best && (best.isClean || this.runsLeft <= 0 || (isTrusted && best.gaps === 0))) break;
      const outcome = await this.improved(await this.run(plan, attempt), source, wanted, attempt);
      if (!best || (outcome.beats(best) && (!isTrusted || outcome.gaps < best.gaps))) best = outcome;
    }
    return best as Outcome;
  }

  /** Follows the first remedy that helps, in each of its alternatives. */
  private async improved(
    start: Outcome,
    source: string,
    wanted: ReadonlySet<string>,
    attempt: Attempt,
  ): Promise<Outcome> {
    const {plan, errors, verdict} = start;
    let best = start;
    for (const remedy of REMEDIES) {
      for (const flags of remedy({errors, read: verdict.read, wanted, source, landscape: this.landscape})) {
        if (best.isClean || this.runsLeft <= 0) return best;
        if (flags.every((flag) => plan.flags.includes(flag))) continue;
        const tried = await this.run({...plan, flags: [...plan.flags, ...flags]}, attempt);
        const outcome = await this.improved(tried, source, wanted, attempt);
        if (outcome.beats(best)) best = outcome;
      }
      if (best !== start) break;
    }
    return best;
  }

  private async run(plan: Plan, attempt: Attempt): Promise<Outcome> {
    this.runsLeft--;
    const {target, landscape} = this;
    const isPart = plan.sources.every((source) => keyOfFile(source) === target) && !plan.isQuoted;
    return new Outcome(
      plan,
      await attempt(jobOf(plan)),
      target,
      isPart && landscape.survey.includersOf(target).length > 0,
    );
  }
}
