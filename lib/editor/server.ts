import {fileURLToPath} from 'node:url';
import {
  CodeActionKind,
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import {TextDocument} from 'vscode-languageserver-textdocument';
import {ignore} from '../cli/common-flags.js';
import {within} from '../core/host/paths.js';
import type {Analyst} from './analyst.js';
import {completionsAt, signatureAt} from './features/completion.js';
import {type Context, contextOf} from './features/context.js';
import {Publisher} from './features/diagnostics.js';
import {hoverAt, inlayHintsIn} from './features/hover.js';
import {definitionAt, referencesAt} from './features/navigation.js';
import {outlineOf, symbolsMatching} from './features/outline.js';
import {renamableRange, rename} from './features/rename.js';
import {stampOf} from './files.js';
import {JOBS_FILE} from './jobs-file.js';
import {Project} from './project.js';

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
};

function rootOf({workspaceFolders, rootUri, rootPath}: InitializeParams): string {
  const roots = [...(workspaceFolders ?? []).map(({uri}) => uri), rootUri].flatMap((uri) =>
    uri?.startsWith('file:') ? [fileURLToPath(uri)] : [],
  );
  return roots.find((root) => stampOf(within(root, JOBS_FILE)) !== '') ?? roots.at(0) ?? rootPath ?? process.cwd();
}

/** Joins the protocol to the features. */
export function serve(connection: Connection, analyst: Analyst): void {
  const publisher = new Publisher((params) => void connection.sendDiagnostics(params).catch(ignore));
  const project: Project = new Project(analyst, () => publisher.update(project));
  const {documents} = project;

  connection.onInitialize((params) => {
    project.root = rootOf(params);
    return {capabilities: CAPABILITIES, serverInfo: {name: 'lwasm-s'}};
  });
  connection.onInitialized(() => {
    project.refresh(false);
    setInterval(() => project.refresh(false), LOOK_EVERY_MILLISECONDS);
  });
  connection.onDidChangeWatchedFiles(() => project.refresh(true));

  const synced = new TextDocuments(TextDocument);
  synced.onDidChangeContent(({document}) => {
    const key = documents.keyOf(document.uri);
    const wasOpen = documents.open.has(key);
    documents.open.set(key, document);
    project.touch(key, wasOpen);
  });
  synced.onDidClose(({document}) => {
    const key = documents.keyOf(document.uri);
    documents.open.delete(key);
    project.touch(key, false);
  });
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
  connection.onCodeAction(
    async (params) => (await about(params), publisher.fixesIn(params.textDocument.uri, params.range)),
  );
  connection.listen();
}
