import path from 'node:path';
import {Assignment} from './assignment.js';
import {foldersAbove, keyOfFile, plainFileAt} from './files.js';
import {Guess} from './guess/guess.js';
import {isJobsFile, JobsFile, type ListedJob} from './jobs-file.js';
import {JOBS_FILE} from './protocol/jobs.js';
import type {Landscape} from './workspace/landscape.js';

/** A workspace with more unlisted programs than this gets guesses only for its open files. */
const MOST_GUESSED_UNASKED = 200;
const LARGEST_GUESSED_UNASKED = 1 << 20;

/** The jobs of a workspace, listed and guessed, and which of them judge each open file. */
export class Roster {
  /** By key. */
  jobsFiles = new Map<string, JobsFile>();
  listed: readonly Assignment[] = [];
  /** By the key of the file that each is for. */
  private readonly guessed = new Map<string, Assignment>();
  /** The programs that no listed job names. */
  private unlisted: readonly string[] = [];
  /** By the key of an open file: it, and the sources that may lead to it. */
  private ancestors = new Map<string, ReadonlySet<string>>();

  constructor(private readonly landscape: Landscape) {}

  get openSources(): string[] {
    return [...this.ancestors.keys()].filter((key) => this.landscape.documents.open.has(key));
  }

  /** Those whose results count, the most wanted first. */
  get assignments(): Assignment[] {
    const wanted = this.openSources.flatMap((key) => [...this.panelOf(key), ...this.mayRead(key)]);
    const unasked = this.unlisted.map((key) => this.guessFor(key));
    return [...new Set([...this.judges().values(), ...wanted, ...this.listed, ...unasked])];
  }

  /** Also those that do not count at present. */
  get known(): Assignment[] {
    return [...this.listed, ...this.guessed.values()];
  }

  /** The first job of each open file. One is missing while it is not known whether a listed job reads it. */
  judges(): Map<string, Assignment> {
    const panels = this.openSources.map((key) => [key, this.panelOf(key).at(0)] as const);
    return new Map(panels.filter((entry): entry is [string, Assignment] => entry[1] !== undefined));
  }

  /** All the listed jobs that read an open file, or else one guess. */
  panelOf(key: string): Assignment[] {
    const {open} = this.landscape.documents;
    const rank = ({sources}: Assignment): number =>
      sources.includes(key) ? 0 : sources.some((source) => open.has(source)) ? 1 : 2;
    const readers = this.listed.filter((assignment) => assignment.reads(key));
    if (readers.length > 0 || this.mayRead(key).length > 0) return readers.sort((a, b) => rank(a) - rank(b));
    const own = this.guessFor(key);
    // An open include belongs to the open source that reads it.
    const includer = [...this.guessed].find(
      ([target, other]) =>
        open.has(target) &&
        other.sources.includes(target) &&
        !other.sources.includes(key) &&
        other.reads(key) &&
        !(own.sources.includes(key) && own.reads(target)),
    );
    return [includer?.[1] ?? own];
  }

  /** The listed jobs that have not run yet, and may turn out to read an open file. */
  mayRead(key: string): Assignment[] {
    const ancestors = this.ancestors.get(key);
    return this.listed.filter(({verdict, sources}) => !verdict && sources.some((source) => ancestors?.has(source)));
  }

  /** Finds and reads the batch files. Returns whether they have changed. */
  followJobsFiles(): boolean {
    const {workspace, documents} = this.landscape;
    const open = Array.from(documents.open.keys(), (key) => documents.spellingOf(key));
    const folders = new Set([...workspace.folders.map((folder) => folder.path), ...open.flatMap(foldersAbove)]);
    const files = [
      ...Array.from(folders, (folder) => path.join(folder, JOBS_FILE)),
      ...workspace.files.flatMap((entry) => (entry.path.endsWith(JOBS_FILE) ? entry.path : [])),
    ].filter((file) => isJobsFile(file) && (plainFileAt(file) ?? open.includes(file)));
    const earlier = this.jobsFiles;
    this.jobsFiles = new Map();
    for (const file of files) {
      const key = keyOfFile(file);
      if (this.jobsFiles.has(key)) continue;
      const [known, version] = [earlier.get(key), documents.versionOf(key)];
      this.jobsFiles.set(key, known?.version === version ? known : new JobsFile(file, version, documents.bytesOf(key)));
    }
    const isSame =
      earlier.size === this.jobsFiles.size && [...earlier].every(([key, file]) => this.jobsFiles.get(key) === file);
    if (!isSame) this.enlist([...this.jobsFiles.values()].flatMap(({jobs}) => jobs));
    return !isSame;
  }

  /** Follows the open files, and what the sources include. */
  followSources(looksAtAll: boolean): void {
    const {survey, documents} = this.landscape;
    const open = [...documents.open.keys()].filter((key) => !this.jobsFiles.has(key));
    const named = new Set(this.listed.flatMap(({sources}) => sources));
    survey.update([...open, ...named], looksAtAll);
    this.ancestors = new Map(open.map((key) => [key, survey.ancestorsOf([key])]));
    const unlisted = survey.programs.filter((key) => !named.has(key));
    const isSmall = (key: string): boolean => (plainFileAt(key)?.size ?? Infinity) <= LARGEST_GUESSED_UNASKED;
    this.unlisted = unlisted.length > MOST_GUESSED_UNASKED ? [] : unlisted.filter(isSmall);
    for (const key of this.guessed.keys()) {
      if (!this.ancestors.has(key) && !this.unlisted.includes(key)) this.guessed.delete(key);
    }
  }

  forgetGuess(key: string): void {
    this.guessed.delete(key);
  }

  /** Jobs that were listed before keep their results. */
  private enlist(jobs: readonly ListedJob[]): void {
    const known = new Map(this.listed.map((assignment) => [JSON.stringify(assignment.job), assignment]));
    const unlike = new Map(jobs.map((listed) => [JSON.stringify(listed.job), listed]));
    this.listed = Array.from(unlike, ([identity, {job, sources, listing}]) =>
      Object.assign(known.get(identity) ?? new Assignment(job, sources), {sources, listing}),
    );
  }

  private guessFor(key: string): Assignment {
    let assignment = this.guessed.get(key);
    if (!assignment) {
      const source = this.landscape.documents.spellingOf(key);
      const job = {args: ['--', source], folder: path.dirname(source)};
      this.guessed.set(key, (assignment = new Assignment(job, [key], new Guess(key, this.landscape))));
    }
    return assignment;
  }
}
