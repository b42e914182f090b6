// Semantic tokens: each name in the colour of its kind.
import {
  type ClientCapabilities,
  type SemanticTokens,
  SemanticTokensBuilder,
  type SemanticTokensLegend,
} from 'vscode-languageserver';
import {type Entity, type EntityKind, MentionKind} from '../analysis/results.js';
import {distinct, entityIn} from '../job-view.js';
import {canFade} from '../protocol/messages.js';
import type {Context} from './context.js';

const TYPES = [
  'label',
  'function',
  'variable',
  'macro',
  'parameter',
  'struct',
  'property',
  'namespace',
  'comment',
] as const;
const MODIFIERS = ['declaration', 'readonly'];
const [DECLARATION, READ_ONLY] = [1, 2];

type Type = (typeof TYPES)[number];

const TYPE_OF: Readonly<Partial<Record<EntityKind, Type>>> = {
  label: 'label',
  proc: 'function',
  function: 'function',
  constant: 'variable',
  variable: 'variable',
  macro: 'macro',
  parameter: 'parameter',
  struct: 'struct',
  field: 'property',
  section: 'namespace',
};

/** `label` is new in the protocol. */
export const legendFor = ({textDocument}: ClientCapabilities): SemanticTokensLegend => ({
  tokenTypes: TYPES.map((type) =>
    type === 'label' && !textDocument?.semanticTokens?.tokenTypes?.includes(type) ? 'method' : type,
  ),
  tokenModifiers: MODIFIERS,
});

/** No line defines an import, or a symbol of `-D`. */
function kindOf({kind, linkage, value}: Entity): EntityKind {
  if (kind !== 'unknown') return kind;
  return linkage ? 'label' : value === undefined ? kind : 'constant';
}

/** A client that cannot fade the skipped lines gets them as comments. */
export function coloursIn(
  {project, key, view}: Context,
  client: ClientCapabilities,
  first = 0,
  last = Infinity,
): SemanticTokens {
  const tokens = new Map<number, [from: number, to: number, type: Type, modifiers: number][]>();
  const mentions = view?.mentionsWhere((file, line) => line >= first && line <= last && file === key) ?? [];
  for (const mention of distinct(mentions.filter(({kind}) => kind !== MentionKind.Maker))) {
    const {start, end} = mention.range;
    const kind = kindOf(entityIn(mention));
    const type = TYPE_OF[kind];
    const onLine = tokens.get(start.line) ?? [];
    // One name may lie inside another, as a counter does in a pasted label.
    if (!type || start.character < (onLine.at(-1)?.[1] ?? 0)) continue;
    const modifiers = (mention.kind === MentionKind.Use ? 0 : DECLARATION) | (kind === 'constant' ? READ_ONLY : 0);
    tokens.set(start.line, [...onLine, [start.character, end.character, type, modifiers]]);
  }
  const read = project.documents.lineReader();
  for (const run of canFade(client) ? [] : (view?.skippedIn(key) ?? [])) {
    for (let line = Math.max(run.first, first); line <= Math.min(run.last, last); line++) {
      tokens.set(line, [[0, read(key, line).length, 'comment', 0]]);
    }
  }
  const builder = new SemanticTokensBuilder();
  for (const [line, onLine] of [...tokens].sort(([a], [b]) => a - b)) {
    for (const [from, to, type, modifiers] of onLine) {
      if (to > from) builder.push(line, from, to - from, TYPES.indexOf(type), modifiers);
    }
  }
  return {data: builder.build().data};
}
