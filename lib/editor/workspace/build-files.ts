// What Makefiles and scripts say of how they call the assembler. They are read as text, and nothing is run.
import path from 'node:path';
import {textIn} from '../encoding.js';
import {bytesOnDisk, nearestFirst} from '../files.js';
import type {Entry} from './workspace.js';

const BUILD_FILE = /^(?:(?:gnu)?makefile.*|.*\.(?:mak|mk|make|sh|bash|bat|cmd|ps1|ninja|jobs)|(?:build|make)[\w-]*)$/i;
const LARGEST = 1 << 20;
const MOST_DEPTH = 8;
/** Of one line, since a variable may name itself twice. */
const MOST_EXPANDED = 20_000;

const ASSIGNMENT = /^(?:[^\s:=][^:=]*:)?\s*(?:(?:export|override|set)\s+)?"?(\w+)\s*([:?+]*)=\s*(.*)$/i;
const RULE = /^[^\s=:][^=:]*:(?!=)([^=|]*)(?:\||$)/;
const VARIABLE = /\$(?:\((\w+)\)|\{(\w+)\}|(\w+|[<^]))|%(\w+)%/g;
const ASSEMBLER = /^@?-?(?:.*[\\/])?lwasm(?:-s)?(?:\.exe)?$/i;
const DEFINE = /(?<![\w-])(?:-D ?|--define[= ])([\w.$]+)(?:=(\S*))?/g;

/** A call of the assembler. Words that could not be worked out are left in, with their `$`. */
export interface Call {
  /** The build file. */
  readonly file: string;
  readonly words: readonly string[];
}

/** A `-D` anywhere in a build file. */
export interface Define {
  readonly file: string;
  readonly name: string;
  readonly flag: string;
}

interface BuildFile {
  readonly file: string;
  readonly lines: readonly string[];
  readonly variables: ReadonlyMap<string, string>;
}

export const isBuildFile = (file: string): boolean => BUILD_FILE.test(path.basename(file));

export class BuildFiles {
  readonly calls: Call[] = [];
  readonly defines: Define[] = [];
  private readonly files: BuildFile[];

  constructor(entries: readonly Entry[]) {
    this.files = entries.filter((entry) => isBuildFile(entry.path)).map((entry) => buildFileAt(entry.path));
    for (const file of this.files) this.read(file);
  }

  private read({file, lines, variables: own}: BuildFile): void {
    // Which file includes which is not followed: a variable is taken from the nearest that has it.
    const scopes = [own, ...nearestFirst(file, this.files, (other) => other.file).map(({variables}) => variables)];
    const automatic = new Map<string, string>();
    const valueOf = (name: string): string | undefined =>
      automatic.get(name) ?? scopes.find((scope) => scope.has(name))?.get(name);
    function expanded(text: string): string {
      let room = MOST_EXPANDED;
      for (let depth = 0; depth < MOST_DEPTH; depth++) {
        text = text.replace(VARIABLE, (whole, ...names: string[]) => {
          const value = valueOf(names.find(Boolean) as string) ?? whole;
          return (room -= value.length) < 0 ? whole : value;
        });
      }
      return text;
    }
    for (const line of lines) {
      const needs = RULE.exec(line)?.[1].trim();
      if (needs !== undefined) automatic.set('^', needs).set('<', expanded(needs).trim().split(/\s/)[0]);
      const text = expanded(line).replace(/["']/g, '');
      for (const [, name, value = '1'] of text.matchAll(DEFINE)) {
        this.defines.push({file, name, flag: `-D${name}=${/[$%][({A-Za-z]/.test(value) ? 1 : value}`});
      }
      for (const command of text.replace(ASSIGNMENT, '$3').split(/[;|&<>]/)) {
        const words = command.trim().split(/\s+/);
        const start = words.findIndex((word) => ASSEMBLER.test(word)) + 1;
        if (start > 0 && start < words.length) this.calls.push({file, words: words.slice(start)});
      }
    }
  }
}

/** Conditionals are not followed either: the first value of a variable holds, with all that is added to it. */
function buildFileAt(file: string): BuildFile {
  const lines = textIn(bytesOnDisk(file, LARGEST))
    .replace(/[\\^]\r?\n/g, (end, at: number, text: string) => (text[at - 1] === '$' ? end : ' '))
    .split(/\r?\n/)
    .map((line) => line.replace(/(?:^|\s)#.*|^\s*(?:@?rem\b|::|@?echo\b).*/i, ''))
    .filter((line) => line.trim() !== '');
  const variables = new Map<string, string>();
  for (const [, name, operator, value] of lines.flatMap((line) => [ASSIGNMENT.exec(line) ?? []])) {
    const known = variables.get(name);
    if (name && (known === undefined || operator === '+')) variables.set(name, `${known ?? ''} ${value}`.trim());
  }
  return {file, lines, variables};
}
