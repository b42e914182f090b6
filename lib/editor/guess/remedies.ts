// The flags that might cure the errors of a run. Each needs evidence, since a flag must not hide a slip of the user's.
import type {Code} from '../../core/diagnostics/codes.js';
import type {Diagnostic} from '../../core/diagnostics/diagnostic.js';
import {legible} from '../../core/text/file-names.js';
import {keyOfFile, nearestFirst} from '../files.js';
import type {Define} from '../workspace/build-files.js';
import type {Survey} from '../workspace/survey.js';

const MOST_FOLDERS_TRIED = 12;
/** So many different slips of one kind are rather a dialect. */
const A_HABIT = 3;

export interface Evidence {
  readonly errors: readonly Diagnostic[];
  /** The file that the guess is for, and those through which it is included. */
  readonly wanted: ReadonlySet<string>;
  readonly source: string;
  readonly survey: Survey;
  readonly defines: readonly Define[];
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

const includeFolder: Remedy = ({errors, survey, wanted}) =>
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

const definesOfTheBuild: Remedy = ({errors, source, defines}) => {
  const flags = unknownNames(errors).flatMap((unknown) => {
    const fitting = defines.filter(({name}) => name.toLowerCase() === unknown.toLowerCase());
    return nearestFirst(source, fitting, ({file}) => file).at(0)?.flag ?? [];
  });
  return flags.length > 0 ? [flags] : [];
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
  pragma('dollarnotlocal', (errors) => unknownNames(errors).some((name) => /\w\$\w/.test(name))),
];
