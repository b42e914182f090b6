// The flags that might cure the errors of a run. Each needs evidence, since a flag must not hide a slip of the user's.
import type {Code} from '../../core/diagnostics/codes.js';
import type {Diagnostic} from '../../core/diagnostics/diagnostic.js';
import {legible} from '../../core/text/file-names.js';
import {keyOfFile, nearestFirst} from '../files.js';
import type {Landscape} from '../workspace/landscape.js';

const MOST_FOLDERS_TRIED = 12;
/** So many different slips of one kind are rather a dialect. */
const A_HABIT = 3;

export interface Evidence {
  readonly errors: readonly Diagnostic[];
  readonly read: ReadonlySet<string>;
  /** First the file that the guess is for, then those through which it is included. */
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

const includeFolder: Remedy = ({errors, wanted, landscape: {survey}}) =>
  having(errors, 'cannot-read').flatMap(({file, message}) => {
    if (file === null) return [];
    const includer = keyOfFile(file);
    const shown = quotedIn(message);
    const name = survey.namesIn(includer).find((other) => legible(other) === shown) ?? shown;
    const candidates = survey.candidatesFor(includer, name);
    const onTheWay = candidates.filter(({key}) => wanted.has(key));
    return (onTheWay.length > 0 ? onTheWay : candidates)
      .flatMap(({folder}) => (folder === undefined ? [] : [[`-I${folder}`]]))
      .slice(0, MOST_FOLDERS_TRIED);
  });

function defineOf(symbol: string, {source, landscape}: Evidence): string | undefined {
  const fitting = landscape.defines.filter(({name}) => name.toLowerCase() === symbol.toLowerCase());
  return nearestFirst(source, fitting, ({file}) => file).at(0)?.flag;
}

const definesOfTheBuild: Remedy = (evidence) => [
  unknownNames(evidence.errors).flatMap((name) => defineOf(name, evidence) ?? []),
];

/** The way to the wanted file may be an `include` under a condition that the build sets. */
const switches: Remedy = (evidence) => {
  const {read, wanted, landscape} = evidence;
  if (read.has([...wanted][0])) return [];
  const isMissed = (key: string): boolean => wanted.has(key) && !read.has(key);
  return [...read].flatMap((key) =>
    landscape.survey.conditionsOn(key, isMissed).map((name) => [defineOf(name, evidence) ?? `-D${name}=1`]),
  );
};

const pragma =
  (name: string, isCalledFor: (errors: readonly Diagnostic[]) => boolean): Remedy =>
  ({errors}) =>
    isCalledFor(errors) ? [[`--pragma=${name}`]] : [];

const isMiscased = ({message, notes}: Diagnostic): boolean =>
  notes.some((note) => note.startsWith('did you') && quotedIn(note).toLowerCase() === quotedIn(message).toLowerCase());

export const REMEDIES: readonly Remedy[] = [
  format,
  includeFolder,
  definesOfTheBuild,
  pragma('condundefzero', (errors) => having(errors, 'condition-not-constant').length > 0),
  pragma('nosymbolcase', (errors) => unknownNames(errors.filter(isMiscased)).length >= A_HABIT),
  switches,
  pragma('dollarnotlocal', (errors) => unknownNames(errors).some((name) => /\w\$\w/.test(name))),
];
