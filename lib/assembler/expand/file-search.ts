import path from 'node:path';
import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {type Host, type InputFile, reasonFor} from '../../core/host/host.js';

export interface FoundFile {
  /** A folder of the search and the name, joined as they were written: dependency lists show this. */
  readonly path: string;
  readonly file: InputFile;
  readonly warning?: Fault;
}

/** Looks for the files that `include` and `includebin` name. */
export class FileSearch {
  constructor(
    private readonly host: Host,
    private readonly includeDirs: readonly string[],
  ) {}

  /** Tries the name as written, then with `/` for `\`, then in any case. */
  find(name: string, includer: string): FoundFile | undefined {
    const slashed = name.replaceAll('\\', '/');
    for (const spelling of new Set([name, slashed])) {
      for (const candidate of this.candidates(spelling, includer)) {
        const file = this.open(candidate);
        if (file) return {path: candidate, file};
      }
    }
    for (const candidate of this.candidates(slashed, includer)) {
      const found = this.inAnyCase(candidate, name);
      if (found) return found;
    }
    return undefined;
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

  private folders(includer: string): string[] {
    return [path.dirname(includer), ...this.includeDirs];
  }

  private open(name: string): InputFile | undefined {
    try {
      return this.host.open(name);
    } catch (error) {
      throw new Fault('cannot-read', `cannot open ${quoted(name)}: ${reasonFor(error)}`).fatal();
    }
  }

  private inAnyCase(candidate: string, name: string): FoundFile | undefined {
    const matches = this.spellingsOf(candidate).filter((match) => {
      const file = this.open(match);
      file?.close();
      return file !== undefined;
    });
    const shown = matches.map((match) => quoted(path.normalize(match))).sort();
    if (matches.length > 1) {
      throw new Fault(
        'ambiguous-include',
        `${quoted(name)} could be ${shown.join(' or ')}, which differ only in case`,
      ).fatal();
    }
    const file = matches.length === 1 ? this.open(matches[0]) : undefined;
    const warning = new Fault(
      'include-case',
      `there is no ${quoted(name)}; using ${shown[0]}, which differs only in case`,
    );
    return file && {path: matches[0], file, warning};
  }

  /** The existing paths that equal this one but for case. */
  private spellingsOf(wanted: string): string[] {
    const [first, ...rest] = wanted.split('/');
    const isRoot = first === '' || first === '.' || first === '..' || first.endsWith(':');
    let found = [isRoot ? first : '.'];
    for (const part of isRoot ? rest : [first, ...rest]) {
      const isFixed = part === '' || part === '.' || part === '..';
      found = found.flatMap((folder) => {
        const names = isFixed
          ? [part]
          : this.host.list(`${folder}/`).filter((entry) => entry.toLowerCase() === part.toLowerCase());
        return names.map((entry) => `${folder}/${entry}`);
      });
    }
    return found;
  }
}
