// The assembler's diagnostics, as the protocol has them.
import {type Diagnostic as Message, DiagnosticSeverity, Range} from 'vscode-languageserver';
import type {Code} from '../core/diagnostics/codes.js';
import type {Diagnostic} from '../core/diagnostics/diagnostic.js';
import {quoted} from '../core/diagnostics/fault.js';
import {traceLines} from '../core/diagnostics/render.js';
import type {Assignment} from './assignment.js';
import type {Documents} from './documents.js';
import {keyOfFile} from './files.js';
import {OF_MISSING_FLAGS} from './guess/outcome.js';
import type {Listing} from './jobs-file.js';
import type {Project} from './project.js';
import {JOBS_FILE} from './protocol/jobs.js';

export type Shown = Message & {readonly message: string};

const SOURCE = 'lwasm-s';
const MOST_JOBS_NAMED = 3;
const HOW_TO_RECORD = `run \`lwasm-s --record=${JOBS_FILE} --exec make -B\`, or the like for your build`;

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};
const WORD = /^(?:[\w.@?$]+|\S)/;

/** Where a message points on a line, counted from 1. `isExact` if that is its very word. */
function rangeOn(text: string, number: number, {source, column}: Diagnostic): {range: Range; isExact: boolean} {
  const on = (from: number, to: number): Range => ({
    start: {line: number - 1, character: from},
    end: {line: number - 1, character: to},
  });
  const at = (column ?? 1) - 1;
  const [word] = WORD.exec(source?.slice(at) ?? '') ?? [''];
  if (source !== null && text.startsWith(source)) {
    return {range: on(at, Math.min(at + Math.max(word.length, 1), Math.max(text.length, at))), isExact: true};
  }
  const found = [...text.matchAll(/[\w.@?$]+/g)].find(([other]) => other === word);
  if (found) return {range: on(found.index, found.index + word.length), isExact: true};
  return {range: on(Math.max(text.search(/\S/), 0), text.trimEnd().length), isExact: false};
}

/** Reads each file once, so it is for one round of messages. */
export class Messages {
  private readonly read: (key: string, line: number) => string;
  private readonly files = new Map<string, {key: string; uri: string}>();

  constructor(private readonly documents: Documents) {
    this.read = documents.lineReader();
  }

  /** A message on its own line, and on each call that led there. One with no line is shown at the top of `source`. */
  for(diagnostic: Diagnostic, source: string): [key: string, message: Shown][] {
    const {severity, code, message, notes, trace, file, line} = diagnostic;
    const steps = trace.filter(({kind}) => kind !== 'omitted');
    const places = [{file: file ?? source, line: line ?? 1}, ...steps].map((place) => {
      const {key, uri} = this.fileNamed(place.file);
      const text = this.read(key, place.line - 1);
      return {key, uri, text, ...rangeOn(text, place.line, diagnostic)};
    });
    const captions = [
      'the line at fault',
      ...steps.map((step) => traceLines(step)[0].replace(/(?:, \w+)? at .*$/, '')),
    ];
    const fix = notes.map((note) => /did you mean `(.*)`\?$/.exec(note)?.[1]).find(Boolean);
    // A file's warnings are its own business, but its errors fail whatever includes it.
    const lastShown = severity === 'error' ? -1 : steps.findIndex(({kind}) => kind === 'include');
    return places.slice(0, lastShown + 1 || undefined).map(({key, text, range, isExact}, i) => {
      const related = places.flatMap((other, j) =>
        j === i ? [] : [{location: {uri: other.uri, range: other.range}, message: captions[j]}],
      );
      const isMisspelt =
        fix && isExact && message.includes(quoted(text.slice(range.start.character, range.end.character)));
      return [
        key,
        {
          range,
          severity: SEVERITIES[severity],
          code,
          source: SOURCE,
          message: [message, ...notes].join('\n'),
          ...(related.length > 0 && {relatedInformation: related}),
          ...(isMisspelt && {data: {fix}}),
        },
      ];
    });
  }

  private fileNamed(file: string): {key: string; uri: string} {
    let found = this.files.get(file);
    if (!found) this.files.set(file, (found = {key: keyOfFile(file), uri: this.documents.uriOf(file)}));
    return found;
  }
}

/** Stands in one file for all the messages of a guess that failed. */
export function unguessedMessage(key: string, placed: readonly [string, Shown][]): Shown {
  const errors = placed.filter(([, {severity}]) => severity === DiagnosticSeverity.Error);
  const causes = errors.filter(([, {code}]) => code === 'cannot-read' || OF_MISSING_FLAGS.includes(code as Code));
  const telling = causes.length > 0 ? causes : errors;
  const own = telling.find(([file]) => file === key)?.[1];
  const example = (own ?? telling.at(0)?.[1])?.message.split('\n')[0];
  const lines = [
    'the flags of this source could not be guessed, so its errors are not shown',
    ...(example ? [`with the best guess: ${example}`] : []),
    `to record them, ${HOW_TO_RECORD}`,
  ];
  return {
    range: own?.range ?? Range.create(0, 0, 0, 0),
    severity: DiagnosticSeverity.Warning,
    code: 'unknown-flags',
    source: SOURCE,
    message: lines.join('\n'),
  };
}

/** Says which jobs give a message, unless all do that read its file. */
export function withJobsNamed(
  message: Shown,
  readers: readonly Assignment[],
  givers: ReadonlySet<Assignment | undefined>,
  {documents, landscape: {workspace}}: Project,
): Shown {
  const listings = readers.filter((reader) => givers.has(reader)).map(({listing}) => listing as Listing);
  if (listings.length === 0 || listings.length === readers.length) return message;
  const named = listings.slice(0, MOST_JOBS_NAMED);
  const titles = named.map(({file, line, title}) => `${title} (${workspace.nameOf(keyOfFile(file))}:${line + 1})`);
  const more = listings.length > named.length ? ', ...' : '';
  const related = named.map(({file, line}) => ({
    location: {uri: documents.uriOf(file), range: Range.create(line, 0, line, 0)},
    message: 'in this job',
  }));
  return {
    ...message,
    message: `${message.message}\nin ${listings.length} of ${readers.length} jobs: ${titles.join(', ')}${more}`,
    relatedInformation: [...(message.relatedInformation ?? []), ...related],
  };
}
