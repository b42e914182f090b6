// The flags that might cure the errors of a run. Each needs evidence, since a flag must not hide a slip of the user's.
import path from 'node:path';
import type {Code} from '../../core/diagnostics/codes.js';
import type {Diagnostic} from '../../core/diagnostics/diagnostic.js';
import {legible} from '../../core/text/file-names.js';
import {escaped} from '../analysis/statement.js';
import {keyOfFile, nearestFirst, nearness} from '../files.js';
import type {Landscape} from '../workspace/landscape.js';

const CONDITIONAL = /^[ \t]+(if\w*|endc|endif)\b[ \t]*(\S*)/gim;
const [NEAREST_TRIED, MOST_ALIKE_TRIED] = [8, 4];
/** So many different slips of one kind are rather a dialect. */
const A_HABIT = 3;

export interface Evidence {
  readonly errors: readonly Diagnostic[];
  readonly read: ReadonlySet<string>;
  /** The file that the guess is for. `wanted` has it, and those through which it may be included. */
  readonly target: string;
  readonly wanted: ReadonlySet<string>;
  readonly source: string;
  readonly landscape: Landscape;
}

/** Gives alternatives, each of some flags. */
type Remedy = (evidence: Evidence) => string[][];

export const FORMAT_FOR: Readonly<Partial<Record<string, string>>> = {
  'needs-sections': 'obj',
  'needs-object': 'obj',
  'needs-os9': 'os9',
} satisfies Partial<Record<Code, string>>;

const having = (errors: readonly Diagnostic[], ...codes: Code[]): Diagnostic[] =>
  errors.filter(({code}) => codes.includes(code as Code));

const quotedIn = (text: string): string => /`(.*?)`/.exec(text)?.[1] ?? '';

const unknownNames = (errors: readonly Diagnostic[]): string[] => [
  ...new Set(having(errors, 'undefined-symbol', 'condition-not-constant').map(({message}) => quotedIn(message))),
];

const format: Remedy = ({errors}) =>
  errors.flatMap(({code}) => (FORMAT_FOR[code] ? [[`--format=${FORMAT_FOR[code]}`]] : [])).slice(0, 1);

/** How many folders two files have of one name on different branches, as in l1/coco and l2/coco. */
function likeness(one: string, other: string): number {
  const [ours, theirs] = [one, other].map((file) => path.dirname(file).split(path.sep).slice(nearness(one, other)));
  return ours.filter((folder) => theirs.includes(folder)).length;
}

const includeFolder: Remedy = ({errors, wanted, landscape: {survey}}) =>
  having(errors, 'cannot-read').flatMap(({file, message}) => {
    if (file === null) return [];
    const includer = keyOfFile(file);
    const shown = quotedIn(message);
    const name = survey.namesIn(includer).find((other) => legible(other) === shown) ?? shown;
    const candidates = survey.candidatesFor(includer, name);
    const onTheWay = candidates.filter(({key}) => wanted.has(key));
    const nearest = onTheWay.length > 0 ? onTheWay : candidates;
    const others = nearest.slice(NEAREST_TRIED).sort((a, b) => likeness(includer, b.key) - likeness(includer, a.key));
    const tried = [...nearest.slice(0, NEAREST_TRIED), ...others.slice(0, MOST_ALIKE_TRIED)];
    return tried.flatMap(({folder}) => (folder === undefined ? [] : [[`-I${folder}`]]));
  });

function defineOf(symbol: string, {source, landscape}: Evidence): string | undefined {
  const fitting = landscape.defines.filter(({name}) => name.toLowerCase() === symbol.toLowerCase());
  return nearestFirst(source, fitting, ({file}) => file).at(0)?.flag;
}

const definesOfTheBuild: Remedy = (evidence) => [
  unknownNames(evidence.errors).flatMap((name) => defineOf(name, evidence) ?? []),
];

/** The symbols that the conditionals around a place test, innermost first. */
function conditionsAt(text: string, offset: number): string[] {
  const open: string[] = [];
  for (const [, directive, operand] of text.slice(0, Math.max(offset, 0)).matchAll(CONDITIONAL)) {
    if (/^end/i.test(directive)) open.pop();
    else open.push(operand);
  }
  return open.reverse().flatMap((operand) => operand.match(/(?<![\w$])[A-Za-z_][\w.]*/g) ?? []);
}

/** The way to the wanted file may be under a condition, and so may a definition. Then the build must be seen to set it. */
const switches: Remedy = (evidence) => {
  const {errors, read, target, wanted, landscape} = evidence;
  const isBeside = !read.has(target);
  const [missing] = unknownNames(errors);
  if (!isBeside && missing === undefined) return [];
  const flags = [...read].flatMap((key) => {
    const text = landscape.documents.textOf(key);
    const offset = isBeside
      ? landscape.survey.offsetOfInclude(key, (other) => wanted.has(other) && !read.has(other))
      : text.search(new RegExp(`^${escaped(missing)}[\\s:=]`, 'm'));
    return conditionsAt(text, offset).flatMap((name) => defineOf(name, evidence) ?? (isBeside ? `-D${name}=1` : []));
  });
  return flags.map((flag) => [flag]);
};

const pragma =
  (name: string, isCalledFor: (errors: readonly Diagnostic[]) => boolean): Remedy =>
  ({errors}) =>
    isCalledFor(errors) ? [[`--pragma=${name}`]] : [];

const isMiscased = ({message, notes}: Diagnostic): boolean =>
  notes.some((note) => note.startsWith('did you') && quotedIn(note).toLowerCase() === quotedIn(message).toLowerCase());

/** A source that defines a name itself does not get it from its build. */
export const clashes = (flags: readonly string[], errors: readonly Diagnostic[]): boolean =>
  having(errors, 'duplicate-symbol').some(({message}) =>
    flags.some((flag) => flag.startsWith(`-D${quotedIn(message)}=`)),
  );

export const REMEDIES: readonly Remedy[] = [
  format,
  includeFolder,
  definesOfTheBuild,
  pragma('condundefzero', (errors) => having(errors, 'condition-not-constant').length > 0),
  pragma('nosymbolcase', (errors) => unknownNames(errors.filter(isMiscased)).length >= A_HABIT),
  switches,
  pragma('dollarnotlocal', (errors) => unknownNames(errors).some((name) => /\w\$\w/.test(name))),
];
