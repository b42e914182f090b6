import path from 'node:path';
import {Fault, quoted} from '../../core/diagnostics/fault.js';
import type {Patience} from '../../core/diagnostics/patience.js';
import {type Host, type InputFile, reasonFor} from '../../core/host/host.js';
import {legible} from '../../core/text/file-names.js';
import {byteString} from '../../core/text/text.js';

export interface FoundFile {
  /** A folder of the search and the name, joined as they were written: dependency lists show this. */
  readonly path: string;
  readonly warning?: Fault;
}

const LOOKED_AT = 256 << 10;
const COST_OF_LOOKING = 1000;

/** Looks for the files that `include` and `includebin` name. */
export class FileSearch {
  /** By the path of each file found: its name, and who included it. */
  private readonly found = new Map<string, readonly [name: string, includer: string]>();
  private hidden: {readonly note: string; readonly text: string}[] | undefined = undefined;

  constructor(
    private readonly host: Host,
    private readonly includeDirs: readonly string[],
  ) {}

  /** Tries the name as written, then with `/` for `\`, then read as Latin-1, then in any case. */
  find(name: string, includer: string): FoundFile | undefined {
    return this.asSpelled(name, includer) ?? this.respelled(name, includer);
  }

  private asSpelled(spelling: string, includer: string): FoundFile | undefined {
    const isAbsolute = path.isAbsolute(spelling);
    for (const folder of isAbsolute ? [''] : this.folders(includer)) {
      const candidate = isAbsolute ? spelling : `${folder}/${spelling}`;
      if (!this.host.has(candidate)) continue;
      if (this.includeDirs.length > 0 && !this.found.has(candidate)) {
        this.found.set(candidate, [spelling, includer]);
        this.hidden = undefined;
      }
      return {path: candidate};
    }
    return undefined;
  }

  private respelled(name: string, includer: string): FoundFile | undefined {
    const slashed = legible(name).replaceAll('\\', '/');
    for (const spelling of new Set([name.replaceAll('\\', '/'), slashed])) {
      const found = spelling === name ? undefined : this.asSpelled(spelling, includer);
      if (found) return found;
    }
    for (const candidate of this.candidates(slashed, includer)) {
      const found = this.inAnyCase(candidate, name);
      if (found) return found;
    }
    return undefined;
  }

  /** Says so if a word stands in a file that was not read, because one of the same name came first. */
  whereElse(word: string, patience: Patience): string | undefined {
    this.hidden ??= [...this.found].flatMap(([read, [name, includer]]) =>
      this.candidates(name, includer)
        .filter((other) => patience.allows(COST_OF_LOOKING) && !this.found.has(other) && this.host.has(other))
        .map((other) => ({
          text: this.startOf(other),
          note: `${quoted(name)} was read from ${legible(this.host.tidy(read))}, not from ${legible(this.host.tidy(other))}`,
        })),
    );
    const definition = new RegExp(`^${word.replace(/\W/g, '\\$&')}(?![\\w.@$?])`, 'm');
    const file = this.hidden.find(({text}) => patience.allows(text.length >> 6) && definition.test(text));
    return file && `${file.note}, which has ${quoted(word)}`;
  }

  open(name: string): InputFile {
    try {
      const file = this.host.open(name);
      if (file) return file;
      throw new Error('no such file');
    } catch (error) {
      throw new Fault('cannot-read', `cannot open ${quoted(name)}: ${reasonFor(error)}`).fatal();
    }
  }

  candidates(name: string, includer: string): string[] {
    return path.isAbsolute(name) ? [name] : this.folders(includer).map((folder) => `${folder}/${name}`);
  }

  notFound(name: string, includer: string): Fault {
    const searched = path.isAbsolute(name)
      ? undefined
      : `searched in: ${this.folders(includer).join(', ')}; -I adds a folder`;
    return new Fault('cannot-read', `cannot find ${quoted(name)}`).note(searched);
  }

  private startOf(name: string): string {
    try {
      const file = this.host.open(name);
      const bytes = file?.read(0, Math.min(file.size ?? 0, LOOKED_AT));
      file?.close();
      return bytes ? byteString(bytes, 0, bytes.length) : '';
    } catch {
      return '';
    }
  }

  private folders(includer: string): string[] {
    return [path.dirname(includer), ...this.includeDirs];
  }

  private inAnyCase(candidate: string, name: string): FoundFile | undefined {
    const matches = this.spellingsOf(candidate).filter((match) => this.host.has(match));
    if (matches.length === 0) return undefined;
    const shown = matches.map((match) => quoted(this.host.tidy(match))).sort();
    if (matches.length > 1) {
      const message = `${quoted(name)} could be ${shown.join(' or ')}, which differ only in case`;
      throw new Fault('ambiguous-include', message).fatal();
    }
    const message = `there is no ${quoted(name)}; using ${shown[0]}, which differs only in case`;
    return {path: matches[0], warning: new Fault('include-case', message)};
  }

  /** The existing paths that equal this one but for case. */
  private spellingsOf(wanted: string): string[] {
    const [first, ...rest] = wanted.split('/');
    const isRoot = first === '' || first === '.' || first === '..' || /^[a-z]:/i.test(first);
    let found = [isRoot ? first : '.'];
    for (const part of isRoot ? rest : [first, ...rest]) {
      const isFixed = part === '' || part === '.' || part === '..';
      const isSpelling = (entry: string): boolean => legible(entry).toLowerCase() === part.toLowerCase();
      found = found.flatMap((folder) =>
        (isFixed ? [part] : this.host.list(`${folder}/`).filter(isSpelling)).map((entry) => `${folder}/${entry}`),
      );
    }
    return found;
  }
}
