// All that the server tells a client unasked.
import {type Connection, MessageType, ShowMessageNotification} from 'vscode-languageserver';
import {ignore} from '../../cli/common-flags.js';
import {Publisher} from '../features/diagnostics.js';
import type {JobView} from '../job-view.js';
import type {Project} from '../project.js';
import {hintOn, Messenger} from './messages.js';
import {Progress} from './progress.js';
import type {Session} from './session.js';

export class Outbox {
  readonly publisher = new Publisher((params) => this.messenger.publish(params));
  private readonly messenger: Messenger;
  private readonly progress: Progress;
  /** By the key of an open file: the index that the client has been told of. */
  private views = new Map<string, JobView | undefined>();

  constructor(
    private readonly connection: Connection,
    private readonly session: Session,
  ) {
    this.messenger = new Messenger(session, (params) => void connection.sendDiagnostics(params).catch(ignore));
    this.progress = new Progress(connection.window);
  }

  warn(message: string): void {
    this.connection.sendNotification(ShowMessageNotification.type, {type: MessageType.Warning, message}).catch(ignore);
  }

  update(project: Project): void {
    const {isOpen, client} = this.session;
    if (!isOpen) return;
    this.publisher.update(project);
    if (client.window?.workDoneProgress) this.progress.update(project.progress);
    const earlier = this.views;
    this.views = new Map(Array.from(project.judges(), ([key, {view, isStale}]) => [key, isStale ? undefined : view]));
    const renewed = [...this.views].filter(([key, view]) => view && view !== earlier.get(key));
    for (const [key, view] of renewed) this.fade(project, key, view as JobView);
    if (renewed.length === 0) return;
    // An edit of one file may change the colours and costs of another.
    const {semanticTokens, inlayHint, foldingRange} = this.connection.languages;
    if (client.workspace?.semanticTokens?.refreshSupport) semanticTokens.refresh().catch(ignore);
    if (client.workspace?.inlayHint?.refreshSupport) inlayHint.refresh().catch(ignore);
    if (client.workspace?.foldingRange?.refreshSupport) foldingRange.refresh().catch(ignore);
  }

  private fade({documents}: Project, key: string, view: JobView): void {
    const read = documents.lineReader();
    const hints = view.skippedIn(key).map((run) => hintOn(run, read(key, run.last).length));
    for (const {uri} of documents.openAs(key)) this.messenger.fade(uri, hints);
  }
}
