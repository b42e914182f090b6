import {type Location, type Position, Range} from 'vscode-languageserver';
import {type Entity, MentionKind} from '../analysis/results.js';
import {distinct, entityIn, type JobView, type Mention, spotKey, spotOf} from '../job-view.js';
import {defines, Strays} from '../names/strays.js';
import {Subject} from '../names/subject.js';
import {ALL_WITHIN_MILLISECONDS, type Project} from '../project.js';
import {BUSY} from '../trial.js';
import {includedNames} from '../workspace/survey.js';
import {type Context, locationOf, namesAt} from './context.js';

const ofEntities = (view: JobView, entities: ReadonlySet<number>): Mention[] =>
  entities.size === 0 ? [] : view.mentionsWhere((_key, _line, _from, entity) => entities.has(entity));

const entitiesLinkedAs = ({entities}: JobView, linkage: Entity['linkage'], names: ReadonlySet<string>): number[] =>
  names.size === 0
    ? []
    : entities.flatMap((entity, number) => (entity.linkage === linkage && names.has(entity.name) ? [number] : []));

export const viewsOf = ({assignments}: Project): JobView[] => assignments.flatMap(({view}) => view ?? []);

/**
 * Every mention of the same thing, in all jobs. Two entities are the same if one place names both, as a line of
 * an include does for each job that reads it, or if one is the import of the other.
 */
export function relatives(start: readonly Mention[], views: readonly JobView[]): Mention[] {
  const spots = new Set(start.map(spotOf));
  const lines = new Set(start.map(({range}) => range.start.line));
  const linked = {import: new Set<string>(), export: new Set<string>()};
  const entities = new Map([...views, ...start.map(({view}) => view)].map((view) => [view, new Set<number>()]));
  for (const {view, entity} of start) entities.get(view)?.add(entity);
  let found: Mention[] = [];
  for (let before = -1; found.length > before;) {
    before = found.length;
    found = [...entities].flatMap(([view, own]) => {
      const sharing = view.mentionsWhere((key, line, from) => lines.has(line) && spots.has(spotKey(key, line, from)));
      for (const {entity, kind} of sharing) if (kind !== MentionKind.Maker) own.add(entity);
      for (const entity of entitiesLinkedAs(view, 'import', linked.export)) own.add(entity);
      for (const entity of entitiesLinkedAs(view, 'export', linked.import)) own.add(entity);
      return ofEntities(view, own);
    });
    for (const mention of found) {
      const {linkage, name} = entityIn(mention);
      if (linkage) linked[linkage].add(name);
      if (mention.kind === MentionKind.Maker) continue;
      spots.add(spotOf(mention));
      lines.add(mention.range.start.line);
    }
  }
  return found;
}

const topOf = ({documents}: Project, file: string): Location => ({
  uri: documents.uriOf(file),
  range: Range.create(0, 0, 0, 0),
});

/** For an `include` that no job has followed: every file that it may mean. */
function includedAt({project, key}: Context, {line}: Position): Location[] {
  const {documents, survey} = project.landscape;
  return includedNames(documents.lineReader()(key, line))
    .flatMap((name) => survey.candidatesFor(key, name))
    .map(({path}) => topOf(project, path));
}

export async function definitionAt(context: Context, position: Position): Promise<Location[]> {
  const {project} = context;
  const names = namesAt(context, position);
  if (names.length === 0) return includedAt(context, position);
  const {kind, value, linkage, name} = entityIn(names[0]);
  if (kind === 'file') return [topOf(project, value as string)];
  let mentions = ofEntities(names[0].view, new Set(names.map(({entity}) => entity)));
  if (linkage === 'import') {
    await project.whenFresh(undefined, ALL_WITHIN_MILLISECONDS);
    const exported = viewsOf(project).flatMap((view) =>
      ofEntities(view, new Set(entitiesLinkedAs(view, 'export', new Set([name])))),
    );
    // With no exporter in sight, the `import` line is the best there is.
    if (exported.length === 0) return mentions.slice(0, 1).map((mention) => locationOf(project, mention));
    mentions = exported;
  }
  const definitions = mentions.filter((mention) => mention.kind !== MentionKind.Use);
  // What a skipped branch defines matters only to skipped lines, unless nothing else defines the name.
  const assembled = definitions.filter((mention) => mention.kind !== MentionKind.Dormant);
  const isSkipped = context.view
    ?.skippedIn(context.key)
    .some(({first, last}) => first <= position.line && position.line <= last);
  return distinct(isSkipped || assembled.length === 0 ? definitions : assembled).map((mention) =>
    locationOf(project, mention),
  );
}

export async function referencesAt(
  context: Context,
  position: Position,
  withDefinitions: boolean,
): Promise<Location[]> {
  const {project} = context;
  const {documents, workspace} = project.landscape;
  if (namesAt(context, position).length === 0) return [];
  const isFresh = context.isFresh && (await project.whenFresh(undefined, ALL_WITHIN_MILLISECONDS));
  const view = project.judges().get(context.key)?.view ?? context.view;
  const found = relatives(namesAt({...context, view}, position), viewsOf(project));
  const isName = found.length > 0 && !['file', 'section'].includes(entityIn(found[0]).kind);
  const strays = isName ? new Strays(project, new Subject(found)).found : [];

  const views = project.freshViews;
  const unread = strays.map(({key}) => key).filter((key) => !views.some(({keys}) => keys.includes(key)));
  const doubt =
    (!isFresh && BUSY) ||
    (unread.length > 0 && `no job has read ${workspace.namesOf(unread)}, where only the text was searched`) ||
    (workspace.isCut && 'the workspace has too many files to search');
  if (doubt) project.listener.warn(`These references may be incomplete: ${doubt}.`);

  const definitions = new Set(found.filter(({kind}) => kind !== MentionKind.Use).map(spotOf));
  return distinct([...found, ...strays.filter((stray) => !defines(stray))])
    .filter((spot) => withDefinitions || !definitions.has(spotOf(spot)))
    .map(({key, range}) => ({uri: documents.uriOf(key), range}));
}
