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

const nameIn = ([, ...spellings]: RegExpMatchArray): string => spellings.find(Boolean) as string;
export const includedNames = (text: string): string[] => [...new Set(Array.from(text.matchAll(INCLUDE), nameIn))];

const comparable = (name: string): string => legible(name).replaceAll('\\', '/').toLowerCase();
const lastPartOf = (name: string): string => path.posix.basename(comparable(name));

/**
 * Who includes whom, read from the text alone. It heeds no conditional and knows no search path, so it has every
 * link that some build might make.
 */
export class Survey {
  /** By key: the names that each source includes. */
  private readonly sources = new Map<string, {readonly version: string; readonly names: readonly string[]}>();
  private listed: readonly Entry[] = [];
  /** These two are by the last part of a name, in lower case. */
  private files = new Map<string, Entry[]>();
  private includers = new Map<string, {readonly key: string; readonly name: string}[]>();
  private candidates = new Map<string, Candidate[]>();
  private parts = new Map<string, string[]>();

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

  /** Reads the files that have changed. `others` are sources whatever they are called. */
  update(others: readonly string[]): void {
    const {files} = this.workspace;
    if (files !== this.listed) {
      [this.listed, this.files, this.parts, this.candidates] = [files, new Map(), new Map(), new Map()];
      for (const entry of files) {
        addToGroup(this.files, lastPartOf(entry.path), entry);
        addToGroup(this.parts, entry.key, lastPartOf(entry.path));
      }
    }
    const usual = files.filter((entry) => PROGRAM.test(entry.path) || DEFINITIONS.test(entry.path));
    const keys = new Set([...others, ...usual.map(({key}) => key)]);
    this.includers = new Map();
    for (const key of keys) {
      this.reread(key);
      for (const name of this.namesIn(key)) addToGroup(this.includers, lastPartOf(name), {key, name});
      for (const included of this.includesOf(key)) keys.add(included);
    }
    for (const key of this.sources.keys()) if (!keys.has(key)) this.sources.delete(key);
  }

  /** Returns whether what it includes has changed. */
  reread(key: string): boolean {
    const [version, known] = [this.documents.versionOf(key), this.sources.get(key)];
    if (known?.version === version) return false;
    const names = includedNames(this.documents.textOf(key));
    this.sources.set(key, {version, names});
    return String(names) !== String(known?.names);
  }

  namesIn(key: string): readonly string[] {
    return this.sources.get(key)?.names ?? [];
  }

  /** The nearest is first. A file beside its includer is the only one, as it is in every build. */
  candidatesFor(includer: string, name: string): Candidate[] {
    const file = this.documents.spellingOf(includer);
    const question = `${path.dirname(file)}\0${name}`;
    let found = this.candidates.get(question);
    if (!found) this.candidates.set(question, (found = this.search(file, name.replaceAll('\\', '/'))));
    return found;
  }

  includesOf(key: string): string[] {
    return this.namesIn(key).flatMap((name) => this.candidatesFor(key, name).map((candidate) => candidate.key));
  }

  includersOf(key: string): string[] {
    return [...new Set([lastPartOf(key), ...(this.parts.get(key) ?? [])])]
      .flatMap((part) => this.includers.get(part) ?? [])
      .filter((link) => link.key !== key && this.candidatesFor(link.key, link.name).some((other) => other.key === key))
      .map((link) => link.key);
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
