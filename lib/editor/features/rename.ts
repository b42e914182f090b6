import {
  LSPErrorCodes,
  type Position,
  type Range,
  ResponseError,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import {quoted} from '../../core/diagnostics/fault.js';
import {MentionKind} from '../analysis/results.js';
import {distinct, entityIn, type JobView, type Mention} from '../job-view.js';
import {ALL_WITHIN_MILLISECONDS} from '../project.js';
import {BUSY, harmOf} from '../trial.js';
import {type Context, namesAt} from './context.js';
import {relatives, viewsOf} from './navigation.js';

const refusal = (reason: string): ResponseError =>
  new ResponseError(LSPErrorCodes.RequestFailed, `This cannot be renamed safely: ${reason}.`);

function requireRenamable(mentions: readonly Mention[]): void {
  if (mentions.length === 0) throw refusal('there is no symbol, macro or field here');
  const entities = mentions.map(entityIn);
  const [{kind, name}] = entities;
  if (kind === 'file' || kind === 'section' || name === '!') throw refusal('only symbols, macros and fields can be');
  if (entities.some(({isPasted}) => isPasted)) {
    throw refusal(`somewhere ${quoted(name)} is pasted together from a macro's arguments`);
  }
  if (mentions.some(({view}) => view.index.isPartial)) {
    throw refusal('a source that uses it could not be assembled to its end');
  }
}

export function renamableRange(context: Context, position: Position): Range {
  const names = namesAt(context, position);
  requireRenamable(names);
  return names[0].range;
}

/** The rename is tried first: every job that it touches must give the same program, with no more errors. */
export async function rename(context: Context, position: Position, newName: string): Promise<WorkspaceEdit> {
  const {project} = context;
  const {documents} = project;
  if (!context.isFresh || !(await project.whenFresh(undefined, ALL_WITHIN_MILLISECONDS))) throw refusal(BUSY);
  const mentions = relatives(namesAt(context, position), viewsOf(project));
  requireRenamable(mentions);
  requireOneOwner(mentions, newName);

  const edits = new Map<string, {path: string; edits: TextEdit[]}>();
  for (const {key, path, range} of distinct(mentions)) {
    if (!edits.has(key)) edits.set(key, {path, edits: []});
    edits.get(key)?.edits.push({range, newText: newName});
  }
  const harm = await harmOf(project, new Map(Array.from(edits, ([key, file]) => [key, file.edits])));
  if (harm) throw refusal(harm);
  return {changes: Object.fromEntries(Array.from(edits.values(), (file) => [documents.uriOf(file.path), file.edits]))};
}

function requireOneOwner(mentions: readonly Mention[], newName: string): void {
  const {name, kind, scope} = entityIn(mentions[0]);
  if (!/^[\w.@?$]+$/.test(newName) || /^\d[^$]*$/.test(newName)) throw refusal(`${quoted(newName)} is not a name`);
  const definitions = mentions.filter((mention) => mention.kind === MentionKind.Definition);
  if (definitions.length === 0) throw refusal(`no source of the project defines ${quoted(name)}`);
  const exporters = new Set(definitions.filter((mention) => entityIn(mention).linkage).map(({key}) => key));
  if (exporters.size > 1) throw refusal(`more than one file exports ${quoted(name)}`);
  const isTaken = (view: JobView): boolean =>
    view.entities.some(
      (other) =>
        other.name === newName &&
        other.kind !== 'field' &&
        (other.kind === 'macro') === (kind === 'macro') &&
        other.scope === scope &&
        (other.value ?? other.linkage) !== undefined,
    );
  if (kind !== 'field' && newName !== name && [...new Set(mentions.map(({view}) => view))].some(isTaken)) {
    throw refusal(`${quoted(newName)} is already in use`);
  }
}
