import type {Location, Position, TextDocumentIdentifier} from 'vscode-languageserver';
import {GLOBAL} from '../../core/values/symbol-names.js';
import {MentionKind} from '../analysis/results.js';
import type {JobView, Mention} from '../job-view.js';
import {isJobsFile} from '../jobs-file.js';
import type {Project} from '../project.js';

/** After this, a question is answered from an older index. */
const FRESH_WITHIN_MILLISECONDS = 1000;
/** Until a file has its first index there is nothing to answer from, so the wait is longer. */
const FIRST_WITHIN_MILLISECONDS = 3000;

/** What a request about a document has to go on. */
export interface Context {
  readonly project: Project;
  readonly key: string;
  readonly view: JobView | undefined;
  readonly isFresh: boolean;
}

export async function contextOf(project: Project, {uri}: TextDocumentIdentifier): Promise<Context> {
  const key = project.documents.keyOf(uri);
  const viewNow = (): JobView | undefined =>
    (project.judges().get(key) ?? project.assignments.find((other) => other.reads(key)))?.view;
  const isOpen = project.documents.open.has(key) && !isJobsFile(key);
  const isFresh = await project.whenFresh(
    isOpen ? key : undefined,
    viewNow() ? FRESH_WITHIN_MILLISECONDS : FIRST_WITHIN_MILLISECONDS,
  );
  return {project, key, view: viewNow(), isFresh};
}

export const locationOf = ({documents}: Project, {path, range}: Mention): Location => ({
  uri: documents.uriOf(path),
  range,
});

/** The names under the cursor. On a line that could not be parsed, it is the word there that is looked up. */
export function namesAt(context: Context, position: Position): Mention[] {
  const {project, key, view, isFresh} = context;
  const text = project.documents.lineReader()(key, position.line);
  const mentions = view?.mentionsAt(key, position) ?? [];
  if (!view || (mentions.length > 0 && isFresh)) return mentions;
  const word = [...text.matchAll(/[\w.@?$]+/g)].find(
    ({0: {length}, index}) => index <= position.character && position.character <= index + length,
  );
  const [facts] = view.linesOf(key, position.line, position.line);
  const isCode = word && !/^\s*\*|;/.test(text.slice(0, word.index));
  if (
    !isCode ||
    (isFresh &&
      !project
        .judges()
        .get(key)
        ?.verdict?.diagnostics.some(({line}) => line === position.line + 1))
  ) {
    return [];
  }
  const entity = view.entities.findIndex(
    ({name, scope, kind}) => name === word[0] && kind !== 'field' && (scope === GLOBAL || scope === facts?.scope),
  );
  const range = {
    start: {line: position.line, character: word.index},
    end: {line: position.line, character: word.index + word[0].length},
  };
  return entity < 0 ? [] : [{view, path: key, key, range, entity, whole: entity, kind: MentionKind.Use}];
}
