import {type ClientCapabilities, type DocumentSymbol, type SymbolInformation, SymbolKind} from 'vscode-languageserver';
import type {EntityKind} from '../analysis/results.js';
import {entityIn, type Mention, spotOf} from '../job-view.js';
import type {Project} from '../project.js';
import {knownSymbolKind} from '../protocol/kinds.js';
import {type Context, locationOf} from './context.js';
import {definitionsIn, extentsIn} from './extents.js';
import {viewsOf} from './navigation.js';

const MOST_FOUND = 1000;
const SEARCH_WITHIN_MILLISECONDS = 3000;

const KINDS: Readonly<Partial<Record<EntityKind, SymbolKind>>> = {
  constant: SymbolKind.Constant,
  variable: SymbolKind.Variable,
  proc: SymbolKind.Function,
  function: SymbolKind.Function,
  macro: SymbolKind.Method,
  struct: SymbolKind.Struct,
  field: SymbolKind.Field,
  section: SymbolKind.Namespace,
};

const kindOf = (mention: Mention): SymbolKind => KINDS[entityIn(mention).kind] ?? SymbolKind.Key;

/** A tree by what lies inside what, or a list for a client that takes no tree. */
export function outlineOf(context: Context, client: ClientCapabilities): DocumentSymbol[] | SymbolInformation[] {
  const {hierarchicalDocumentSymbolSupport, symbolKind} = client.textDocument?.documentSymbol ?? {};
  const uri = context.project.documents.uriOf(context.key);
  const tree: DocumentSymbol[] = [];
  const list: SymbolInformation[] = [];
  let around: DocumentSymbol[] = [];
  for (const {mention, range} of extentsIn(context)) {
    const {name} = entityIn(mention);
    const kind = knownSymbolKind(kindOf(mention), symbolKind);
    const detail = mention.view.entities[mention.whole].value;
    const symbol: DocumentSymbol = {name, kind, detail, range, selectionRange: mention.range};
    around = around.filter(({range: {start, end}}) => start.line < range.start.line && range.end.line <= end.line);
    const parent = around.at(-1);
    (parent ? (parent.children ??= []) : tree).push(symbol);
    list.push({name, kind, location: {uri, range}, containerName: parent?.name});
    around.push(symbol);
  }
  return hierarchicalDocumentSymbolSupport ? tree : list;
}

/** A name matches if it has the query's characters in order. */
export async function symbolsMatching(
  project: Project,
  query: string,
  client: ClientCapabilities,
): Promise<SymbolInformation[]> {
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
    kind: knownSymbolKind(kindOf(mention), client.workspace?.symbol?.symbolKind),
    location: locationOf(project, mention),
  }));
}
