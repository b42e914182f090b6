import {setTimeout as sleep} from 'node:timers/promises';
import type {Job, Verdict} from './analysis/results.js';
import type {Analysis, Analyst} from './analyst.js';
import type {Assignment} from './assignment.js';
import type {Documents} from './documents.js';
import {keyOfFile} from './files.js';
import {jobOf} from './guess/openings.js';
import {JobView} from './job-view.js';

/** The editor gets this long to take the messages, before the index competes with it for the processor. */
const HEAD_START_MILLISECONDS = 5;

export interface Turn {
  readonly assignment: Assignment;
  /** Someone waits for its messages, and a run that keeps no lines gives them sooner. The next turn makes the index. */
  readonly isUrgent: boolean;
}

/** A worker that brings one job after another up to date. Huge jobs have one of their own. */
export class Lane {
  turn: Turn | undefined = undefined;
  private checksFlow = false;
  private canceller = new AbortController();

  /** `onProgress` hears of each verdict. */
  constructor(
    readonly analyst: Analyst,
    readonly isForHuge: boolean,
    private readonly documents: Documents,
    private readonly onProgress: () => void,
  ) {}

  cancel(): void {
    this.canceller.abort();
  }

  async take(turn: Turn, checksFlow: boolean): Promise<void> {
    const {assignment, isUrgent} = turn;
    const {signal} = (this.canceller = new AbortController());
    [this.turn, this.checksFlow] = [turn, checksFlow];
    try {
      if (!assignment.isJudged && (isUrgent || assignment.guess)) await this.judge(assignment);
      else await this.index(assignment);
    } catch (thrown) {
      if (!signal.aborted) throw thrown;
    } finally {
      this.turn = undefined;
    }
  }

  private async judge(assignment: Assignment): Promise<void> {
    const attempt = async (job: Job): Promise<Verdict> => (await this.run(assignment, job, false)).verdict;
    const outcome = await assignment.guess?.judge(attempt);
    if (outcome) Object.assign(assignment, {job: jobOf(outcome.plan), sources: outcome.plan.sources.map(keyOfFile)});
    this.accept(assignment, outcome?.verdict ?? (await attempt(assignment.job)));
    await sleep(HEAD_START_MILLISECONDS);
  }

  private async index(assignment: Assignment): Promise<void> {
    const {index} = await this.run(assignment, assignment.job, true);
    Object.assign(assignment, {isStale: false, view: index ? new JobView(index) : assignment.view});
  }

  private accept(assignment: Assignment, verdict: Verdict): void {
    Object.assign(assignment, {verdict, isJudged: true});
    this.onProgress();
  }

  /** Rejects if it is cancelled. */
  private async run(assignment: Assignment, job: Job, wantsIndex: boolean): Promise<Analysis> {
    const {signal} = this.canceller;
    let isHuge = false;
    const onHuge = (): void => {
      if (signal.aborted) return;
      isHuge = assignment.isHuge = true;
      if (!this.isForHuge) this.cancel();
    };
    const analysis = await this.analyst.analyse({
      job,
      unsaved: this.documents.unsaved(),
      wantsIndex,
      checksFlow: this.checksFlow,
      signal,
      onHuge,
      onVerdict: wantsIndex ? (verdict) => this.accept(assignment, verdict) : undefined,
    });
    signal.throwIfAborted();
    if (wantsIndex) assignment.isHuge = isHuge;
    return analysis as Analysis;
  }
}
