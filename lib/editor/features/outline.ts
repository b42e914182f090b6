import {type DocumentSymbol, type SymbolInformation, SymbolKind} from 'vscode-languageserver';
import {GLOBAL} from '../../core/values/symbol-names.js';
import {type Entity, type EntityKind, MentionKind} from '../analysis/results.js';
import {entityIn, type JobView, type Mention, spotOf} from '../job-view.js';
import type {Project} from '../project.js';
import {type Context, locationOf} from './context.js';
import {viewsOf} from './navigation.js';

const MOST_FOUND = 1000;

const KINDS: Readonly<Partial<Record<EntityKind, SymbolKind>>> = {
  label: SymbolKind.Key,
  constant: SymbolKind.Constant,
  variable: SymbolKind.Variable,
  proc: SymbolKind.Function,
  macro: SymbolKind.Method,
  struct: SymbolKind.Struct,
  field: SymbolKind.Field,
  section: SymbolKind.Namespace,
};

/** Local symbols are left out, and a variable counts where it is first set. */
function definitionsIn(view: JobView, fits: (key: string, entity: Entity) => boolean): Mention[] {
  const seen = new Set<number>();
  return view
    .mentionsWhere(
      (key, _line, _from, entity) => view.entities[entity].scope === GLOBAL && fits(key, view.entities[entity]),
    )
    .filter(
      (mention) =>
        mention.kind !== MentionKind.Use &&
        (entityIn(mention).kind === 'section' || seen.size < seen.add(mention.entity).size),
    );
}

export function outlineOf({key, view}: Context): DocumentSymbol[] {
  const outline: DocumentSymbol[] = [];
  const structs = new Map<number | undefined, DocumentSymbol>();
  for (const mention of view ? definitionsIn(view, (file) => file === key) : []) {
    const {name, kind, owner} = entityIn(mention);
    const {range} = mention;
    const symbol: DocumentSymbol = {
      name,
      kind: KINDS[kind] ?? SymbolKind.Key,
      detail: mention.view.entities[mention.whole].value,
      range,
      selectionRange: range,
    };
    const struct = structs.get(owner);
    if (kind === 'struct') structs.set(mention.entity, symbol);
    if (struct && range.start.line > struct.range.start.line) {
      struct.range = {start: struct.range.start, end: range.end};
    }
    (struct && struct.range.end === range.end ? (struct.children ??= []) : outline).push(symbol);
  }
  return outline.sort((a, b) => a.range.start.line - b.range.start.line);
}

/** A name matches if it has the query's characters in order. */
export async function symbolsMatching(project: Project, query: string): Promise<SymbolInformation[]> {
  await project.whenFresh(undefined, SEARCH_WITHIN_MILLISECONDS);
  const wanted = [...query.toLowerCase()];
  function matches(name: string): boolean {
    let at = 0;
    return wanted.every((char) => (at = name.indexOf(char, at) + 1) > 0);
  }
  const found = new Map<string, Mention>();
  for (const view of viewsOf(project)) {
    for (const mention of definitionsIn(view, (_key, {name}) => matches(name.toLowerCase()))) {
      found.set(`${entityIn(mention).name} ${spotOf(mention)}`, mention);
    }
  }
  const best = [...found.values()]
    .sort((a, b) => entityIn(a).name.length - entityIn(b).name.length)
    .slice(0, MOST_FOUND);
  return best.map((mention) => ({
    name: entityIn(mention).name,
    kind: KINDS[entityIn(mention).kind] ?? SymbolKind.Key,
    location: locationOf(project, mention),
  }));
}

const SEARCH_WITHIN_MILLISECONDS = 3000;
