import type {TextDocument} from 'vscode-languageserver-textdocument';
import {errorsIn} from './analysis/results.js';
import {Analyst} from './analyst.js';
import {type Assignment, outdated} from './assignment.js';
import {afterWorking} from './deadline.js';
import {plainFileAt} from './files.js';
import type {JobView} from './job-view.js';
import {Lane, type Turn} from './lane.js';
import {Roster} from './roster.js';
import {Landscape} from './workspace/landscape.js';

/** The pause in typing after which an edit is assembled. */
const PAUSE_MILLISECONDS = 150;

/** For a question about all the jobs. */
export const ALL_WITHIN_MILLISECONDS = 20_000;

/** The messages of a file wait for this many of the jobs that read it. Those of the others follow. */
const QUORUM = 8;

export interface Listener {
  /** There may be new messages, a new index, or progress. */
  onChange(): void;
  /** For the user. */
  warn(text: string): void;
}

export interface Preferences {
  /** The warnings of `--warn=flow` are shown, whether or not the jobs ask for them. */
  readonly flow: boolean;
}

/** Keeps the results of a workspace's jobs fresh, as its files change. */
export class Project {
  readonly landscape = new Landscape();
  readonly documents = this.landscape.documents;
  readonly roster = new Roster(this.landscape);
  private readonly lanes: readonly Lane[];
  private preferences: Preferences = {flow: false};
  private pause: NodeJS.Timeout | undefined = undefined;
  /** The workspace has to be looked at anew. */
  private isUnsurveyed = true;
  private readonly waiting = new Set<() => void>();

  /** `script` is the worker's. */
  constructor(
    script: string,
    readonly listener: Listener,
  ) {
    this.lanes = [false, true].map(
      (isForHuge) => new Lane(new Analyst(script), isForHuge, this.documents, () => listener.onChange()),
    );
  }

  get assignments(): Assignment[] {
    return this.roster.assignments;
  }

  get freshViews(): JobView[] {
    return this.assignments.flatMap(({view, isStale}) => (view && !isStale ? view : []));
  }

  /** How many of the jobs are indexed. */
  get progress(): {done: number; total: number} {
    const {assignments} = this;
    return {done: assignments.filter(({isStale}) => !isStale).length, total: assignments.length};
  }

  judges(): Map<string, Assignment> {
    return this.roster.judges();
  }

  /** The jobs that the messages of an open file wait for. */
  quorumOf(key: string): Assignment[] {
    const [first, ...others] = new Set([...this.roster.panelOf(key), ...this.roster.mayRead(key)]);
    const quick = [first, ...others].filter((assignment) => assignment && !assignment.isHuge);
    return quick.length > 0 || !first ? quick.slice(0, QUORUM) : [first];
  }

  analystFor({isHuge}: Assignment): Analyst {
    return this.lanes[Number(isHuge)].analyst;
  }

  setFolders(paths: readonly string[]): void {
    this.landscape.workspace.setFolders(paths);
    this.isUnsurveyed = true;
    this.resumeAfter(0);
  }

  configure(preferences: Preferences): void {
    if (preferences.flow === this.preferences.flow) return;
    this.preferences = preferences;
    for (const assignment of this.roster.known) this.spoil(assignment);
    this.resumeAfter(0);
  }

  /** A document was opened or edited. */
  change(document: TextDocument): void {
    const {documents} = this;
    if (!documents.has(document)) return this.openOrClose(document, () => documents.put(document));
    this.touch(documents.put(document));
    this.resumeAfter(PAUSE_MILLISECONDS);
  }

  close(document: TextDocument): void {
    this.openOrClose(document, () => this.documents.remove(document));
  }

  /** Looks for changes on the disk: to the files of the jobs that judge, or to all. */
  refresh(ofAll: boolean): void {
    const {roster} = this;
    if (!roster.followJobsFiles() && !ofAll && outdated([...roster.judges().values()]).length === 0) return;
    this.isUnsurveyed = true;
    if (!this.pause) this.resumeAfter(PAUSE_MILLISECONDS);
  }

  /**
   * Waits, but no longer than this, until the first job of a file is fresh or, with no file, until all are
   * that are not huge. Returns whether so.
   */
  async whenFresh(key: string | undefined, milliseconds: number): Promise<boolean> {
    const isFresh = (): boolean =>
      key === undefined
        ? this.assignments.every(({isStale, isHuge}) => !isStale || isHuge)
        : this.judges().get(key)?.isStale === false;
    this.refresh(key === undefined);
    if (this.pause) this.resume();
    if (isFresh()) return true;
    await new Promise<void>((resolve) => {
      const end = (): void => (callOff(), this.waiting.delete(check), resolve());
      const check = (): void => void (isFresh() && end());
      const callOff = afterWorking(milliseconds, end);
      this.waiting.add(check);
    });
    return isFresh();
  }

  /** As a rule the editor has what the disk has, and then the results stay good. */
  private openOrClose({uri}: TextDocument, action: () => void): void {
    const key = this.documents.keyOf(uri);
    const [before, spelling] = [this.documents.bytesOf(key), this.documents.spellingOf(key)];
    action();
    if (!before.equals(this.documents.bytesOf(key)) || !plainFileAt(key)) this.touch(key);
    if (spelling !== this.documents.spellingOf(key)) this.roster.forgetGuess(key);
    this.isUnsurveyed = true;
    this.resumeAfter(0);
  }

  private touch(key: string): void {
    for (const assignment of this.roster.known) if (assignment.dependsOn(key)) this.spoil(assignment);
    // What a run under way will read is not known yet, and other work must make way. But a huge one has much to lose.
    for (const lane of this.lanes) {
      const mayLeadHere = (source: string): boolean => this.landscape.survey.ancestorsOf([key]).has(source);
      if (!lane.isForHuge || lane.turn?.assignment.sources.some(mayLeadHere)) lane.cancel();
    }
  }

  private spoil(assignment: Assignment): void {
    assignment.isStale = true;
    assignment.isJudged = false;
    for (const lane of this.lanes) if (lane.turn?.assignment === assignment) lane.cancel();
  }

  private resumeAfter(milliseconds: number): void {
    clearTimeout(this.pause);
    this.pause = setTimeout(() => this.resume(), milliseconds);
  }

  private resume(): void {
    clearTimeout(this.pause);
    this.pause = undefined;
    this.survey();
    const wanted = new Set(this.assignments);
    for (const lane of this.lanes) {
      const {turn, isForHuge} = lane;
      const mustMakeWay = turn && !turn.isUrgent && this.nextTurn(isForHuge)?.isUrgent;
      if (turn && (mustMakeWay || !wanted.has(turn.assignment))) lane.cancel();
    }
    this.work();
  }

  private survey(): void {
    const {landscape, roster, isUnsurveyed} = this;
    this.isUnsurveyed = false;
    const isRelisted = isUnsurveyed && landscape.list();
    const failedGuesses = roster.known.filter(({guess, verdict}) => guess && verdict && errorsIn(verdict).length > 0);
    for (const assignment of [...(isUnsurveyed ? outdated(roster.known) : []), ...(isRelisted ? failedGuesses : [])]) {
      assignment.guess?.unsettle();
      this.spoil(assignment);
    }
    roster.followJobsFiles();
    roster.followSources(isUnsurveyed);
  }

  private work(): void {
    for (const lane of this.pause ? [] : this.lanes) {
      const turn = lane.turn ? undefined : this.nextTurn(lane.isForHuge);
      if (turn) void lane.take(turn, this.preferences.flow).then(() => this.work());
    }
    this.listener.onChange();
    if (!this.pause) for (const check of this.waiting) check();
  }

  private nextTurn(isHuge: boolean): Turn | undefined {
    const isDue = (assignment: Assignment): boolean => assignment.isStale && assignment.isHuge === isHuge;
    const awaited = this.roster.openSources.flatMap((key) => this.quorumOf(key));
    const urgent = awaited.find((assignment) => isDue(assignment) && !assignment.isJudged);
    const assignment = urgent ?? this.assignments.find(isDue);
    return assignment && {assignment, isUrgent: urgent !== undefined};
  }
}
