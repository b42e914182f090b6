// All that a client tells the server: its folders, settings, documents and changes on the disk.
import {
  type Connection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  type InitializeParams,
  TextDocuments,
} from 'vscode-languageserver';
import {TextDocument} from 'vscode-languageserver-textdocument';
import {ignore} from '../../cli/common-flags.js';
import type {Project} from '../project.js';
import {pathOfUri} from '../uris.js';
import {DEFAULT_SETTINGS, SETTINGS_SECTION, settingsIn} from './settings.js';

/** Not every editor reports changes on the disk, so the server looks for itself. */
const LOOK_EVERY_MILLISECONDS = 500;

const pathsOf = (folders: readonly {uri: string}[]): string[] => folders.flatMap(({uri}) => pathOfUri(uri) ?? []);

/** It listens from the client's `initialize` on, since the protocol has earlier notifications dropped. */
export class Inbox {
  settings = DEFAULT_SETTINGS;
  private folders: string[] = [];

  constructor(
    private readonly connection: Connection,
    private readonly project: Project,
  ) {}

  listen({workspaceFolders, rootUri, rootPath, initializationOptions, capabilities}: InitializeParams): void {
    const {connection, project} = this;
    const root = rootUri ? pathsOf([{uri: rootUri}]) : rootPath ? [rootPath] : [];
    this.setFolders(workspaceFolders?.length ? pathsOf(workspaceFolders) : root);
    this.configure(initializationOptions);
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({event: {added, removed}}) =>
      this.setFolders([...this.folders.filter((folder) => !pathsOf(removed).includes(folder)), ...pathsOf(added)]),
    );
    connection.onDidChangeWatchedFiles(() => project.refresh(true));
    setInterval(() => project.refresh(false), LOOK_EVERY_MILLISECONDS);

    const synced = new TextDocuments(TextDocument);
    synced.onDidChangeContent(({document}) => project.change(document));
    synced.onDidClose(({document}) => project.close(document));
    synced.listen(connection);

    const {configuration, didChangeConfiguration, didChangeWatchedFiles} = capabilities.workspace ?? {};
    const askForSettings = (): void => {
      if (configuration) {
        connection.workspace.getConfiguration(SETTINGS_SECTION).then((it) => this.configure(it), ignore);
      }
    };
    connection.onDidChangeConfiguration(({settings}) => (this.configure(settings), askForSettings()));
    connection.onInitialized(() => {
      askForSettings();
      if (didChangeConfiguration?.dynamicRegistration) {
        connection.client.register(DidChangeConfigurationNotification.type, {section: SETTINGS_SECTION}).catch(ignore);
      }
      if (didChangeWatchedFiles?.dynamicRegistration) {
        const watchers = [{globPattern: '**/*'}];
        connection.client.register(DidChangeWatchedFilesNotification.type, {watchers}).catch(ignore);
      }
    });
  }

  private setFolders(folders: string[]): void {
    this.project.setFolders((this.folders = folders));
  }

  private configure(given: unknown): void {
    this.project.configure((this.settings = settingsIn(given, this.settings)));
  }
}
