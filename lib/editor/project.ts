import path from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import type {Diagnostic} from '../core/diagnostics/diagnostic.js';
import {within} from '../core/host/paths.js';
import type {Job, Verdict} from './analysis/results.js';
import type {Analyst} from './analyst.js';
import {Documents} from './documents.js';
import {keyOfFile, stampOf} from './files.js';
import {JobView} from './job-view.js';
import {JOBS_FILE, type ListedJob, readJobs} from './jobs-file.js';

/** The pause in typing after which an edit is assembled. */
export const PAUSE_MILLISECONDS = 150;

/** The editor gets this long to take the messages, before the index competes with it for the processor. */
const HEAD_START_MILLISECONDS = 5;

/** A job, and the latest that is known of it. */
export class Assignment implements ListedJob {
  verdict: Verdict | undefined = undefined;
  view: JobView | undefined = undefined;
  isStale = true;
  /** Its verdict is on the present text, though its index may not be yet. */
  isJudged = false;

  constructor(
    readonly job: Job,
    readonly sources: readonly string[],
  ) {}

  reads(key: string): boolean {
    return this.sources.includes(key) || this.verdict?.stamps.has(key) === true;
  }
}

/** Knows the jobs of a workspace and which of them judges each open file, and keeps their results fresh. */
export class Project {
  root = process.cwd();
  readonly documents = new Documents(() => this.root);
  /** Of the batch file. */
  problems: readonly Diagnostic[] = [];
  private listed: Assignment[] = [];
  /** By the key of an open file. */
  private readonly alone = new Map<string, Assignment>();
  private jobsText: string | undefined = undefined;
  private running: {readonly assignment: Assignment; readonly isUrgent: boolean} | undefined = undefined;
  private pause: NodeJS.Timeout | undefined = undefined;
  private readonly waiting = new Set<() => void>();

  /** `onChange` hears that there may be new messages. */
  constructor(
    readonly analyst: Analyst,
    private readonly onChange: () => void,
  ) {}

  get jobsKey(): string {
    return keyOfFile(within(this.root, JOBS_FILE));
  }

  /** Those whose results count. */
  get assignments(): Assignment[] {
    return [...new Set([...this.judges().values(), ...this.listed])];
  }

  /** The job of each open file. One is missing while it is not known whether any listed job reads it. */
  judges(): Map<string, Assignment> {
    const {jobsKey} = this;
    const keys = [...this.documents.open.keys()].filter((key) => key !== jobsKey);
    const isOpen = ({sources}: Assignment): boolean => sources.some((source) => this.documents.open.has(source));
    const areAllKnown = this.listed.every(({verdict}) => verdict);
    const judges = new Map<string, Assignment>();
    for (const key of keys) {
      const readers = this.listed.filter((assignment) => assignment.reads(key));
      const judge = readers.find(({sources}) => sources.includes(key)) ?? readers.find(isOpen) ?? readers.at(0);
      if (judge || areAllKnown) judges.set(key, judge ?? this.byItself(key));
    }
    // An open include belongs to the open source that reads it.
    for (const [key, own] of judges) {
      const includer =
        own.job.isAlone &&
        [...judges.values()].find((other) => other !== own && other.reads(key) && !own.reads(other.sources[0]));
      if (includer) judges.set(key, includer);
    }
    return judges;
  }

  /** The text of a file has changed, or it was opened or closed. */
  touch(key: string, isTyping: boolean): void {
    if (!this.documents.open.has(key)) this.alone.delete(key);
    for (const assignment of [...this.listed, ...this.alone.values()]) {
      if (assignment.reads(key)) this.spoil(assignment);
    }
    // What a first run reads is not known yet, and other work must make way.
    if (this.running && !(this.running.isUrgent && this.running.assignment.verdict)) this.analyst.cancel();
    this.followJobsFile();
    clearTimeout(this.pause);
    this.pause = isTyping ? setTimeout(() => this.resume(), PAUSE_MILLISECONDS) : undefined;
    if (!isTyping) this.resume();
  }

  /** Looks for changes on the disk: to the files of the jobs that judge, or of all. */
  refresh(ofAll: boolean): void {
    const stamps = new Map<string, string>();
    const now = (key: string): string => stamps.get(key) ?? (stamps.set(key, stampOf(key)).get(key) as string);
    let hasChanged = this.followJobsFile();
    for (const assignment of ofAll ? this.assignments : this.judges().values()) {
      const isOld = ([key, stamp]: [string, string]): boolean => !this.documents.open.has(key) && now(key) !== stamp;
      if (assignment.isStale || ![...(assignment.verdict?.stamps ?? [])].some(isOld)) continue;
      this.spoil(assignment);
      hasChanged = true;
    }
    if (hasChanged && !this.pause) this.resume();
  }

  /** Waits, but no longer than this, until the job of a file is fresh or, with no file, until all are. Returns whether so. */
  async whenFresh(key: string | undefined, milliseconds: number): Promise<boolean> {
    const isFresh = (): boolean =>
      key === undefined ? this.assignments.every(({isStale}) => !isStale) : this.judges().get(key)?.isStale === false;
    this.refresh(key === undefined);
    if (isFresh()) return true;
    this.resume();
    await new Promise<void>((resolve) => {
      const end = (): void => (clearTimeout(timer), this.waiting.delete(check), resolve());
      const check = (): void => void (isFresh() && end());
      const timer = setTimeout(end, milliseconds);
      this.waiting.add(check);
    });
    return isFresh();
  }

  private byItself(key: string): Assignment {
    if (!this.alone.has(key)) {
      this.alone.set(key, new Assignment({args: ['--', key], folder: path.dirname(key), isAlone: true}, [key]));
    }
    return this.alone.get(key) as Assignment;
  }

  private spoil(assignment: Assignment): void {
    assignment.isStale = true;
    assignment.isJudged = false;
    if (this.running?.assignment === assignment) this.analyst.cancel();
  }

  /** Returns whether it has changed. Jobs that stay the same keep their results. */
  private followJobsFile(): boolean {
    const {jobsKey} = this;
    const text = this.documents.textOf(jobsKey);
    if (text === this.jobsText) return false;
    this.jobsText = text;
    const {jobs, problems} = readJobs(text, jobsKey, this.root);
    const known = new Map(this.listed.map((assignment) => [JSON.stringify(assignment.job), assignment]));
    this.listed = jobs.map(({job, sources}) => known.get(JSON.stringify(job)) ?? new Assignment(job, sources));
    this.problems = problems;
    if (this.running) this.analyst.cancel();
    return true;
  }

  private resume(): void {
    clearTimeout(this.pause);
    this.pause = undefined;
    this.onChange();
    void this.work();
  }

  /** The jobs that judge go first. */
  private async work(): Promise<void> {
    while (!this.running && !this.pause) {
      const urgent = [...this.judges().values()].find(({isStale}) => isStale);
      const assignment = urgent ?? this.listed.find(({isStale}) => isStale);
      if (!assignment) return;
      this.running = {assignment, isUrgent: urgent !== undefined};
      // Someone waits for these messages, and a run that keeps no lines gives them sooner. The next turn makes the index.
      const wantsIndex = !urgent || assignment.isJudged;
      const analysis = await this.analyst.analyse(
        {job: assignment.job, texts: this.documents.texts(), wantsIndex},
        (verdict) => {
          Object.assign(assignment, {verdict, isJudged: true});
          this.onChange();
        },
      );
      if (analysis && !wantsIndex) await sleep(HEAD_START_MILLISECONDS);
      this.running = undefined;
      if (analysis && wantsIndex) {
        Object.assign(assignment, {
          isStale: false,
          view: analysis.index ? new JobView(analysis.index) : assignment.view,
        });
      }
      for (const check of this.waiting) check();
    }
  }
}
