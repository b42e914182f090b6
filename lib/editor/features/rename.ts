import {
  LSPErrorCodes,
  type Position,
  type Range,
  ResponseError,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import {addToGroup} from '../../core/collections/groups.js';
import {quoted} from '../../core/diagnostics/fault.js';
import {distinct, entityIn, type Mention} from '../job-view.js';
import {objectionsToNewName} from '../names/new-name.js';
import {objectionsToOldName} from '../names/old-name.js';
import {linkersOf} from '../names/other-files.js';
import {firstThatHolds} from '../names/renaming.js';
import {Strays} from '../names/strays.js';
import {Subject} from '../names/subject.js';
import {ALL_WITHIN_MILLISECONDS} from '../project.js';
import {BUSY, harmOf} from '../trial.js';
import {type Context, namesAt} from './context.js';
import {relatives} from './navigation.js';

const refusal = (reason: string): ResponseError =>
  new ResponseError(LSPErrorCodes.RequestFailed, `This cannot be renamed safely: ${reason}.`);

function requireRenamable(mentions: readonly Mention[]): void {
  if (mentions.length === 0) throw refusal('there is no symbol, macro or field here');
  const entities = mentions.map(entityIn);
  const [{kind, name}] = entities;
  if (kind === 'file' || kind === 'section' || name === '!') throw refusal('only symbols, macros and fields can be');
  if (entities.some(({isPasted}) => isPasted)) throw refusal(`somewhere ${quoted(name)} is pasted together`);
}

export function renamableRange(context: Context, position: Position): Range {
  const names = namesAt(context, position);
  requireRenamable(names);
  return names[0].range;
}

/** The jobs say what the name means. The text of the workspace is then searched for what they missed. */
export async function rename({project, key}: Context, position: Position, newName: string): Promise<WorkspaceEdit> {
  const {documents} = project;
  const isFresh =
    (await project.whenFresh(undefined, ALL_WITHIN_MILLISECONDS)) &&
    (!documents.open.has(key) || (await project.whenFresh(key, ALL_WITHIN_MILLISECONDS)));
  if (!isFresh) throw refusal(BUSY);
  const views = project.freshViews;
  const mentions = relatives(
    views.flatMap((view) => view.mentionsAt(key, position)),
    views,
  );
  requireRenamable(mentions);

  const subject = new Subject(mentions);
  const strays = new Strays(project, subject);
  const entries = strays.isLinked ? linkersOf(project.landscape, subject.name).entries : [];
  const spots = distinct([...mentions, ...strays.found, ...entries]);
  const renaming = {project, views, subject, strays, newName, entries, spots};
  const objection =
    firstThatHolds(project, objectionsToNewName(renaming)) ?? firstThatHolds(project, objectionsToOldName(renaming));
  if (objection) throw refusal(objection);

  const edits = new Map<string, TextEdit[]>();
  for (const spot of spots) addToGroup(edits, spot.key, {range: spot.range, newText: newName});
  const harm = await harmOf(project, edits);
  if (harm) throw refusal(harm);
  return {changes: Object.fromEntries(Array.from(edits, ([file, list]) => [documents.uriOf(file), list]))};
}
