import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic as Message,
  DiagnosticSeverity,
  type PublishDiagnosticsParams,
  type Range,
} from 'vscode-languageserver';
import type {Diagnostic} from '../../core/diagnostics/diagnostic.js';
import {quoted} from '../../core/diagnostics/fault.js';
import {traceLines} from '../../core/diagnostics/render.js';
import type {Documents} from '../documents.js';
import {keyOfFile} from '../files.js';
import type {Project} from '../project.js';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};
const WORD = /^(?:[\w.@?$]+|\S)/;

type LineReader = ReturnType<Documents['lineReader']>;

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

/** A message on its own line, and on each call that led there. One with no line is shown at the top of `source`. */
function* messagesFor(
  diagnostic: Diagnostic,
  source: string,
  documents: Documents,
  read: LineReader,
): Generator<[string, Message]> {
  const {severity, code, message, notes, trace, file, line} = diagnostic;
  const steps = trace.filter(({kind}) => kind !== 'omitted');
  const places = [{file: file ?? source, line: line ?? 1}, ...steps].map((place) => ({
    uri: documents.uriOf(place.file),
    ...rangeOn(read(keyOfFile(place.file), place.line - 1), place.line, diagnostic),
  }));
  const captions = ['the line at fault', ...steps.map((step) => traceLines(step)[0].replace(/(?:, \w+)? at .*$/, ''))];
  const fix = notes.map((note) => /did you mean `(.*)`\?$/.exec(note)?.[1]).find(Boolean);
  for (const [i, {uri, range, isExact}] of places.entries()) {
    // A file's warnings are its own business, but its errors fail whatever includes it.
    if (i > 0 && steps[i - 1].kind === 'include' && severity !== 'error') return;
    const related = places.flatMap((other, j) =>
      j === i ? [] : [{location: {uri: other.uri, range: other.range}, message: captions[j]}],
    );
    const isMisspelt =
      fix &&
      isExact &&
      message.includes(
        quoted(read(documents.keyOf(uri), range.start.line).slice(range.start.character, range.end.character)),
      );
    yield [
      uri,
      {
        range,
        severity: SEVERITIES[severity],
        code,
        source: 'lwasm-s',
        message: [message, ...notes].join('\n'),
        ...(related.length > 0 && {relatedInformation: related}),
        ...(isMisspelt && {data: {fix}}),
      },
    ];
  }
}

/** Keeps an editor's messages up to date with the jobs that judge its open files. */
export class Publisher {
  /** By URI: what was last sent. */
  private sent = new Map<string, PublishDiagnosticsParams>();

  constructor(private readonly send: (params: PublishDiagnosticsParams) => void) {}

  update(project: Project): void {
    const {documents} = project;
    const judges = project.judges();
    const read = documents.lineReader();
    const files = new Map<string, Map<string, Message>>();
    function add(diagnostic: Diagnostic, source: string): void {
      for (const [uri, message] of messagesFor(diagnostic, source, documents, read)) {
        files.set(
          uri,
          (files.get(uri) ?? new Map<string, Message>()).set(JSON.stringify([message.range, message.message]), message),
        );
      }
    }
    for (const problem of project.problems) add(problem, project.jobsKey);
    const held = new Set<string>();
    for (const {verdict, sources, isJudged} of new Set(judges.values())) {
      if (isJudged) for (const diagnostic of verdict?.diagnostics ?? []) add(diagnostic, sources[0]);
      else for (const key of verdict?.stamps.keys() ?? sources) held.add(key);
    }
    const openUris = [...judges].filter(([, {isJudged}]) => isJudged).map(([key]) => documents.uriOf(key));
    for (const uri of new Set([...openUris, ...files.keys(), ...this.sent.keys()])) {
      const key = documents.keyOf(uri);
      // The files of a job that is being assembled keep what they have.
      if (held.has(key) && !judges.get(key)?.isJudged) continue;
      const params = {
        uri,
        version: documents.open.get(key)?.version,
        diagnostics: [...(files.get(uri)?.values() ?? [])],
      };
      if (JSON.stringify(params) !== JSON.stringify(this.sent.get(uri))) this.send(params);
      if (params.diagnostics.length > 0 || judges.has(key)) this.sent.set(uri, params);
      else this.sent.delete(uri);
    }
  }

  /** The "did you mean" fixes on the lines of a range. */
  fixesIn(uri: string, {start, end}: Range): CodeAction[] {
    return (this.sent.get(uri)?.diagnostics ?? []).flatMap((message) => {
      const {range} = message;
      const fix = (message.data as {fix: string} | undefined)?.fix;
      if (fix === undefined || range.start.line > end.line || range.end.line < start.line) return [];
      return {
        title: `Change to ${fix}`,
        kind: CodeActionKind.QuickFix,
        diagnostics: [message],
        isPreferred: true,
        edit: {changes: {[uri]: [{range, newText: fix}]}},
      };
    });
  }
}
