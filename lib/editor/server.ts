import {
  CodeActionKind,
  type Connection,
  DidChangeWorkspaceFoldersNotification,
  type InitializeParams,
  MessageType,
  type ServerCapabilities,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import {TextDocument} from 'vscode-languageserver-textdocument';
import {ignore} from '../cli/common-flags.js';
import {completionsAt, signatureAt} from './features/completion.js';
import {type Context, contextOf} from './features/context.js';
import {Publisher} from './features/diagnostics.js';
import {hoverAt, inlayHintsIn} from './features/hover.js';
import {definitionAt, referencesAt} from './features/navigation.js';
import {outlineOf, symbolsMatching} from './features/outline.js';
import {renamableRange, rename} from './features/rename.js';
import {Project} from './project.js';
import {pathOfUri} from './uris.js';

/** Not every editor reports changes on the disk, so the server looks for itself. */
const LOOK_EVERY_MILLISECONDS = 500;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: {openClose: true, change: TextDocumentSyncKind.Incremental},
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: {prepareProvider: true},
  completionProvider: {},
  signatureHelpProvider: {triggerCharacters: [' ', '\t', ',']},
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  inlayHintProvider: true,
  codeActionProvider: {codeActionKinds: [CodeActionKind.QuickFix]},
  workspace: {workspaceFolders: {supported: true, changeNotifications: true}},
};

function foldersOf({workspaceFolders, rootUri, rootPath}: InitializeParams): string[] {
  const uris = workspaceFolders?.map(({uri}) => uri) ?? (rootUri ? [rootUri] : undefined);
  return uris?.flatMap((uri) => pathOfUri(uri) ?? []) ?? (rootPath ? [rootPath] : []);
}

/** Joins the protocol to the features. `workerScript` is what assembles. */
export function serve(connection: Connection, workerScript: string): void {
  const publisher = new Publisher((params) => void connection.sendDiagnostics(params).catch(ignore));
  const project: Project = new Project(workerScript, {
    onChange: () => publisher.update(project),
    warn: (message) =>
      void connection
        .sendNotification(ShowMessageNotification.type, {type: MessageType.Warning, message})
        .catch(ignore),
  });
  let folders: string[] = [];

  connection.onInitialize((params) => {
    project.setFolders((folders = foldersOf(params)));
    return {capabilities: CAPABILITIES, serverInfo: {name: 'lwasm-s'}};
  });
  connection.onInitialized(() => {
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({event: {added, removed}}) => {
      const kept = folders.filter((folder) => !removed.some(({uri}) => pathOfUri(uri) === folder));
      project.setFolders((folders = [...kept, ...added.flatMap(({uri}) => pathOfUri(uri) ?? [])]));
    });
    setInterval(() => project.refresh(false), LOOK_EVERY_MILLISECONDS);
  });
  connection.onDidChangeWatchedFiles(() => project.refresh(true));

  const synced = new TextDocuments(TextDocument);
  synced.onDidChangeContent(({document}) => project.change(document));
  synced.onDidClose(({document}) => project.close(document));
  synced.listen(connection);

  const about = (params: {textDocument: {uri: string}}): Promise<Context> => contextOf(project, params.textDocument);
  connection.onHover(async (params) => hoverAt(await about(params), params.position));
  connection.onDefinition(async (params) => definitionAt(await about(params), params.position));
  connection.onReferences(async (params) =>
    referencesAt(await about(params), params.position, params.context.includeDeclaration),
  );
  connection.onPrepareRename(async (params) => renamableRange(await about(params), params.position));
  connection.onRenameRequest(async (params) => rename(await about(params), params.position, params.newName));
  connection.onCompletion(async (params) => completionsAt(await about(params), params.position));
  connection.onSignatureHelp(async (params) => signatureAt(await about(params), params.position));
  connection.onDocumentSymbol(async (params) => outlineOf(await about(params)));
  connection.onWorkspaceSymbol(({query}) => symbolsMatching(project, query));
  connection.languages.inlayHint.on(async (params) => inlayHintsIn(await about(params), params.range));
  connection.onCodeAction(async (params) => {
    const {uri} = params.textDocument;
    await about(params);
    return publisher.messagesIn(uri, params.range).flatMap((message) => {
      const fix = (message.data as {fix: string} | undefined)?.fix;
      if (fix === undefined) return [];
      const edit = {changes: {[uri]: [{range: message.range, newText: fix}]}};
      return {
        title: `Change to ${fix}`,
        kind: CodeActionKind.QuickFix,
        diagnostics: [message],
        isPreferred: true,
        edit,
      };
    });
  });
  connection.listen();
}
