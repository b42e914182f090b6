// What the server offers, and the kinds that it uses, for what a client says that it can do.
import {
  type ClientCapabilities,
  CodeActionKind,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import {legendFor} from '../features/colours.js';
import {FILE_NAME_TRIGGERS} from '../features/completion.js';

export function offeredTo(client: ClientCapabilities): ServerCapabilities {
  const {rename, codeAction} = client.textDocument ?? {};
  return {
    textDocumentSync: {openClose: true, change: TextDocumentSyncKind.Incremental},
    hoverProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: rename?.prepareSupport ? {prepareProvider: true} : true,
    completionProvider: {triggerCharacters: FILE_NAME_TRIGGERS},
    signatureHelpProvider: {triggerCharacters: [' ', '\t', ',']},
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    foldingRangeProvider: true,
    inlayHintProvider: true,
    semanticTokensProvider: {legend: legendFor(client), full: true, range: true},
    codeActionProvider: codeAction?.codeActionLiteralSupport ? {codeActionKinds: [CodeActionKind.QuickFix]} : false,
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
    workspace: {workspaceFolders: {supported: true, changeNotifications: true}},
  };
}
