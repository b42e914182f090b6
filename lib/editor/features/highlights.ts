import {type DocumentHighlight, DocumentHighlightKind, type Position} from 'vscode-languageserver';
import {MentionKind} from '../analysis/results.js';
import {distinct, spotOf} from '../job-view.js';
import {type Context, namesAt} from './context.js';

/** Where this file has the name under the cursor. A definition counts as a write. */
export function highlightsAt(context: Context, position: Position): DocumentHighlight[] {
  const entities = new Set(namesAt(context, position).map(({entity}) => entity));
  const mentions = (
    context.view?.mentionsWhere((key, _line, _from, entity) => entities.has(entity) && key === context.key) ?? []
  ).filter(({kind}) => kind !== MentionKind.Maker);
  const written = new Set(mentions.filter(({kind}) => kind !== MentionKind.Use).map(spotOf));
  return distinct(mentions).map((mention) => ({
    range: mention.range,
    kind: written.has(spotOf(mention)) ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
}
