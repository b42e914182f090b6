import path from 'node:path';
import {keyOfFile} from '../editor/files.js';

export interface SourceFile<Entry> {
  readonly path: string;
  /** By line. */
  readonly entries: Map<number, Entry[]>;
}

/** Things by their file and line. A file may have many names, in the source and in the client. */
export class SourceFiles<Entry> {
  private readonly byName = new Map<string, SourceFile<Entry>>();
  private readonly byKey = new Map<string, SourceFile<Entry>>();

  constructor(private readonly folder: string) {}

  /** Takes a name as messages have it. */
  named(name: string): SourceFile<Entry> {
    let file = this.byName.get(name);
    if (!file) {
      const full = path.resolve(this.folder, name);
      const key = keyOfFile(full);
      file = this.byKey.get(key) ?? {path: full, entries: new Map<number, Entry[]>()};
      this.byName.set(name, file);
      this.byKey.set(key, file);
    }
    return file;
  }

  /** The entries of the first line that has a list, from this one on. Undefined for a file that was never named. */
  from(file: string, line: number): readonly Entry[] | undefined {
    const entries = this.byKey.get(keyOfFile(file))?.entries;
    if (!entries) return undefined;
    let nearest = Infinity;
    for (const next of entries.keys()) if (next >= line) nearest = Math.min(nearest, next);
    return entries.get(nearest) ?? [];
  }
}
