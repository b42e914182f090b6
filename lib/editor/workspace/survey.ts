import path from 'node:path';
import {addToGroup} from '../../core/collections/groups.js';
import {legible} from '../../core/text/file-names.js';
import type {Documents} from '../documents.js';
import {foldersAbove, keyOfFile, nearestFirst, plainFileAt} from '../files.js';
import type {Entry, Workspace} from './workspace.js';

const PROGRAM = /\.(?:asm|as|a|s|src|a09|a68|asm09|6809|6309)$/i;
const DEFINITIONS = /\.(?:inc|i|d|defs?|equ|mac|macros?)$|[\\/]defsfile$/i;
const INCLUDE = /^(?:\d+ )?(?:[\w.@?$]+:?)?[ \t]+(?:include|incl|use|lib)[ \t]+(?:"([^"\r\n]+)|'([^'\r\n]+)|(\S+))/gim;

/** A file that an `include` may mean. */
export interface Candidate extends Entry {
  /** What `-I` must add for that. */
  readonly folder: string | undefined;
}

interface Source {
  readonly version: string;
  readonly spelling: string;
  /** Those that it includes. */
  readonly names: readonly string[];
}

const nameIn = ([, ...spellings]: RegExpMatchArray): string => spellings.find(Boolean) as string;
export const includedNames = (text: string): string[] => [...new Set(Array.from(text.matchAll(INCLUDE), nameIn))];

const comparable = (name: string): string => legible(name).replaceAll('\\', '/').toLowerCase();
const lastPartOf = (name: string): string => path.posix.basename(comparable(name));

/**
 * Who includes whom, read from the text alone. It heeds no conditional and knows no search path, so it has every
 * link that some build might make.
 */
export class Survey {
  private readonly sources = new Map<string, Source>();
  private listed: readonly Entry[] = [];
  /** By the last part of their names, in lower case. */
  private readonly files = new Map<string, Entry[]>();
  private readonly candidates = new Map<string, Candidate[]>();
  private readonly includers = new Map<string, string[]>();
  /** Some source includes other names than `includers` knows of. */
  private isRelinked = true;

  constructor(
    private readonly workspace: Workspace,
    private readonly documents: Documents,
  ) {}

  /** The files with the endings of sources, those given, and whatever they include. */
  get keys(): string[] {
    return [...this.sources.keys()];
  }

  /** The sources that nothing includes, if they are more than definitions. */
  get programs(): string[] {
    return this.keys.filter((key) => PROGRAM.test(key) && this.includersOf(key).length === 0);
  }

  /** `others` are sources whatever they are called. With `looksAtAll`, closed files are checked for changes too. */
  update(others: readonly string[], looksAtAll: boolean): void {
    const {workspace, documents, sources} = this;
    if (workspace.files !== this.listed) {
      this.listed = workspace.files;
      this.isRelinked = true;
      this.files.clear();
      this.candidates.clear();
      for (const entry of this.listed) addToGroup(this.files, lastPartOf(entry.path), entry);
    }
    for (const key of [...others, ...(looksAtAll ? sources : documents.open).keys()]) {
      if (looksAtAll || documents.open.has(key) || !sources.has(key)) this.read(key);
    }
    if (!this.isRelinked) return;
    const usual = this.listed.filter((entry) => PROGRAM.test(entry.path) || DEFINITIONS.test(entry.path));
    this.includers.clear();
    const keys = closureOf([...others, ...usual.map(({key}) => key)], (key) => {
      if (!sources.has(key)) this.read(key);
      const includes = this.includesOf(key).filter((included) => included !== key);
      for (const included of includes) addToGroup(this.includers, included, key);
      return includes;
    });
    for (const key of sources.keys()) if (!keys.has(key)) sources.delete(key);
    this.isRelinked = false;
  }

  namesIn(key: string): readonly string[] {
    return this.sources.get(key)?.names ?? [];
  }

  /** The nearest is first. A file beside its includer is the only one, as it is in every build. */
  candidatesFor(includer: string, name: string): Candidate[] {
    const file = this.sources.get(includer)?.spelling ?? includer;
    const question = `${path.dirname(file)}\0${name}`;
    let found = this.candidates.get(question);
    if (!found) this.candidates.set(question, (found = this.search(file, name.replaceAll('\\', '/'))));
    return found;
  }

  private includesOf(key: string): string[] {
    return this.namesIn(key).flatMap((name) => this.candidatesFor(key, name).map((candidate) => candidate.key));
  }

  includersOf(key: string): readonly string[] {
    return this.includers.get(key) ?? [];
  }

  /** Where in its text a source first includes such a file, or -1. */
  offsetOfInclude(key: string, fits: (included: string) => boolean): number {
    const lines = [...this.documents.textOf(key).matchAll(INCLUDE)];
    return lines.find((line) => this.candidatesFor(key, nameIn(line)).some((other) => fits(other.key)))?.index ?? -1;
  }

  /** Those given, and the sources that may lead to them. */
  ancestorsOf(keys: Iterable<string>): Set<string> {
    return closureOf(keys, (key) => this.includersOf(key));
  }

  private read(key: string): void {
    const [version, known] = [this.documents.versionOf(key), this.sources.get(key)];
    if (known?.version === version) return;
    const names = includedNames(this.documents.textOf(key));
    // A link may have other files beside it than its target has.
    const spelling = this.documents.spellingOf(key);
    this.sources.set(key, {version, spelling, names});
    this.isRelinked ||= spelling !== known?.spelling || String(names) !== String(known.names);
  }

  private search(includer: string, name: string): Candidate[] {
    const beside = path.resolve(path.dirname(includer), name);
    if (plainFileAt(beside)) return [{path: beside, key: keyOfFile(beside), folder: undefined}];
    const parts = path.posix.normalize(comparable(name)).split('/');
    const ups = parts.filter((part) => part === '..').length;
    const ending = `/${parts.slice(ups).join('/')}`;
    const matches = (this.files.get(lastPartOf(name)) ?? []).filter((entry) => comparable(entry.path).endsWith(ending));
    return nearestFirst(includer, matches, (entry) => entry.path).map((entry) => ({
      ...entry,
      folder: this.folderBelow(entry.path.slice(0, -ending.length), ups),
    }));
  }

  /** For a name that starts with `..`: any folder that is so far down. */
  private folderBelow(top: string, depth: number): string | undefined {
    if (depth === 0) return top;
    for (const entry of this.listed) {
      const folders = entry.path.startsWith(top) ? foldersAbove(entry.path) : [];
      if (folders.indexOf(top) >= depth) return folders[folders.indexOf(top) - depth];
    }
    return undefined;
  }
}

/** Those given, and all that can be reached from them. */
export function closureOf(start: Iterable<string>, next: (key: string) => Iterable<string>): Set<string> {
  const reached = new Set(start);
  for (const key of reached) for (const other of next(key)) reached.add(other);
  return reached;
}
