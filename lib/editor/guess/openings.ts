// The command lines that a guess starts from.
import path from 'node:path';
import {within} from '../../core/host/paths.js';
import type {Job} from '../analysis/results.js';
import {keyOfFile, nearestFirst, plainFileAt} from '../files.js';
import {requestOf} from '../jobs-file.js';
import type {Call} from '../workspace/build-files.js';

const MOST_OF_A_KIND = 4;

const TAKES_NEXT_WORD = /^(?:-[oIDfpC]|--(?:output|includedir|define|format|pragma|directory|warn|no-warn))$/;
/** These say in what dialect a project is written, so they may well hold for a source that the call does not name. */
const OF_THE_DIALECT = /^(?:-[39brfpW]|--(?:6\d+\w*|decb|raw|abs|dragon|flex|obj|format|pragma|warn|no-warn)\b)/;
const OF_ONE_SOURCE = /^(?:-[ID]|--(?:includedir|define)=)/;
const UNRESOLVED = /[$%][({A-Za-z@*<^~]|(?<!=)\$\d|`/;

/** A command line in the making. */
export interface Plan {
  readonly flags: readonly string[];
  readonly folder: string;
  /** Full paths. */
  readonly sources: readonly string[];
  /** A build file has this very call. */
  readonly isQuoted: boolean;
}

export const jobOf = ({flags, folder, sources}: Plan): Job => ({args: [...flags, '--', ...sources], folder});

/** Each flag as one word. Outputs and reports do not matter. */
function partsOf({words}: Call): {flags: string[]; operands: string[]} {
  const joined: string[] = [];
  for (let i = 0; i < words.length; i++) {
    joined.push(words[i] + (TAKES_NEXT_WORD.test(words[i]) ? (words[i][1] === '-' ? '=' : '') + words[++i] : ''));
  }
  const known = joined.filter((word) => !UNRESOLVED.test(word));
  return {
    flags: known.filter((word) => (OF_THE_DIALECT.test(word) || OF_ONE_SOURCE.test(word)) && isFlag(word)),
    operands: known.filter((word) => !word.startsWith('-')).map((word) => word.replaceAll('\\', '/')),
  };
}

function isFlag(word: string): boolean {
  try {
    return requestOf([word], '').files.length === 0;
  } catch {
    return false;
  }
}

/** A script may be meant to run in a folder above its own. */
function planOf(call: Call): Plan {
  const {flags, operands} = partsOf(call);
  const isSource = (file: string): boolean => plainFileAt(file) !== undefined;
  const folders = ['', '..', '../..'].map((up) => path.join(path.dirname(call.file), up));
  const folder = folders.find((other) => operands.some((name) => isSource(within(other, name)))) ?? folders[0];
  const sources = operands.map((name) => path.resolve(folder, name)).filter(isSource);
  return {flags, folder, sources, isQuoted: true};
}

const distinct = (plans: readonly Plan[]): Plan[] =>
  [...new Map(plans.map((plan) => [JSON.stringify(plan), plan])).values()].slice(0, MOST_OF_A_KIND);

export class Openings {
  private readonly calls: {readonly file: string; readonly plan: Plan; readonly keys: readonly string[]}[];

  constructor(calls: readonly Call[]) {
    const unlike = new Map(calls.map((call) => [`${call.file} ${call.words.join(' ')}`, call]));
    this.calls = Array.from(unlike.values(), (call) => {
      const plan = planOf(call);
      return {file: call.file, plan, keys: plan.sources.map(keyOfFile)};
    });
  }

  /** The files that some call assembles along with this one. */
  companionsOf(key: string): string[] {
    return this.calls.flatMap(({keys}) => (keys.includes(key) ? keys : []));
  }

  anyFlagHas(pattern: RegExp): boolean {
    return this.calls.some(({plan}) => plan.flags.some((flag) => pattern.test(flag)));
  }

  /** First the calls that name the source, then the dialects of the nearest calls, and last no flags at all. */
  for(source: string): Plan[] {
    const key = keyOfFile(source);
    const calls = nearestFirst(source, this.calls, ({file}) => file);
    const alone = (flags: readonly string[]): Plan => ({
      flags,
      folder: path.dirname(source),
      sources: [source],
      isQuoted: false,
    });
    const dialects = calls.map(({plan}) => plan.flags.filter((flag) => OF_THE_DIALECT.test(flag)));
    return [
      ...distinct(calls.filter(({keys}) => keys.includes(key)).map(({plan}) => plan)),
      ...distinct(dialects.filter((flags) => flags.length > 0).map(alone)),
      alone([]),
    ];
  }
}
