// A client that lists no kinds knows only those of the protocol's first version.
import {CompletionItemKind, SymbolKind} from 'vscode-languageserver';

interface Listed {
  readonly valueSet?: readonly number[];
}

/** `older` has a stand-in for each later kind that the server uses. */
const known =
  <Kind extends number>(older: Partial<Record<Kind, Kind>>) =>
  (kind: Kind, listed: Listed | undefined): Kind =>
    listed?.valueSet ? kind : (older[kind] ?? kind);

export const knownSymbolKind = known<SymbolKind>({
  [SymbolKind.Key]: SymbolKind.Property,
  [SymbolKind.Struct]: SymbolKind.Class,
});

export const knownItemKind = known<CompletionItemKind>({
  [CompletionItemKind.Folder]: CompletionItemKind.File,
  [CompletionItemKind.EnumMember]: CompletionItemKind.Enum,
  [CompletionItemKind.Constant]: CompletionItemKind.Value,
  [CompletionItemKind.Struct]: CompletionItemKind.Class,
});
