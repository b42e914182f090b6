import type {Job, Verdict} from '../analysis/results.js';
import {keyOfFile, nearestFirst, plainFileAt} from '../files.js';
import {requestOf} from '../jobs-file.js';
import type {Landscape} from '../workspace/landscape.js';
import {jobOf, type Plan} from './openings.js';
import {Outcome} from './outcome.js';
import {clashes, REMEDIES} from './remedies.js';

const MOST_INCLUDERS_TRIED = 4;
/** For each source that is tried. A large one gets as many runs as come to so many bytes. */
const [FEWEST_RUNS, MOST_RUNS, MOST_BYTES] = [3, 60, 16 << 20];

/** Rejects if the run is cancelled. */
export type Attempt = (job: Job) => Promise<Verdict>;

const formatOf = ({flags}: Plan): string => requestOf(flags, '').configuration.format.name;

/** Tries what the workspace suggests, for the command line that suits a file best. */
export class Search {
  /** The file, and the sources that may lead to it. */
  private readonly wanted: ReadonlySet<string>;
  private runsLeft = 0;

  constructor(
    private readonly target: string,
    private readonly landscape: Landscape,
    private readonly attempt: Attempt,
  ) {
    this.wanted = landscape.survey.ancestorsOf([target]);
  }

  /** An include is judged through the nearest source that reads it, and alone only if none makes sense. */
  async best(): Promise<Outcome> {
    const {target, landscape, wanted} = this;
    const tops = [...wanted].filter((key) => key !== target && landscape.survey.includersOf(key).length === 0);
    let best: Outcome | undefined;
    for (const key of [...nearestFirst(target, tops, String).slice(0, MOST_INCLUDERS_TRIED), target]) {
      const outcome = await this.bestFor(landscape.documents.spellingOf(key));
      if (!outcome.isLost) return outcome;
      if (!best || outcome.beats(best)) best = outcome;
    }
    return best as Outcome;
  }

  async run(plan: Plan): Promise<Outcome> {
    const {target, wanted} = this;
    const isAlone = !plan.isQuoted && plan.sources.every((source) => keyOfFile(source) === target);
    this.runsLeft--;
    return new Outcome(plan, await this.attempt(jobOf(plan)), target, isAlone && wanted.size > 1);
  }

  private async bestFor(source: string): Promise<Outcome> {
    const size = Number(plainFileAt(source)?.size ?? 0);
    const plans = this.landscape.openings.for(source);
    this.runsLeft = Math.max(Math.min(MOST_BYTES / size, MOST_RUNS), FEWEST_RUNS);
    let best: Outcome | undefined;
    for (const [i, plan] of plans.entries()) {
      // What the build says is given up only for flags that leave fewer names missing.
      const isTrusted = best && !best.isLost && (best.plan.isQuoted || plan.flags.length === 0);
      if (best && (best.isClean || this.runsLeft <= 0 || (isTrusted && best.gaps === 0))) break;
      const {runsLeft} = this;
      const outcome = await this.improved(await this.run(plan), source);
      // A build may have other pragmas for each format, so its own call for the one that is needed goes first.
      const format = formatOf(outcome.plan);
      if (format !== formatOf(plan) && plans.slice(i + 1).some((other) => formatOf(other) === format)) {
        this.runsLeft = runsLeft;
      } else if (!best || (outcome.beats(best) && (!isTrusted || outcome.gaps < best.gaps))) {
        best = outcome;
      }
    }
    return best as Outcome;
  }

  /** Follows the first remedy that helps, in each of its alternatives. */
  private async improved(start: Outcome, source: string): Promise<Outcome> {
    const {target, wanted, landscape} = this;
    const {plan, errors, verdict} = start;
    let best = start;
    for (const remedy of REMEDIES) {
      for (const flags of remedy({errors, read: verdict.read, target, wanted, source, landscape})) {
        if (best.isClean || this.runsLeft <= 0) return best;
        if (flags.every((flag) => plan.flags.includes(flag))) continue;
        const tried = await this.run({...plan, flags: [...plan.flags, ...flags]});
        if (clashes(flags, tried.errors)) continue;
        const outcome = await this.improved(tried, source);
        if (outcome.beats(best)) best = outcome;
      }
      if (best !== start) break;
    }
    return best;
  }
}
