// The language server, and what it knows of the jobs.
import {type TextDocument, window} from 'vscode';
import {LanguageClient} from 'vscode-languageclient/node';
import {type JobCommands, JOBS_REQUEST, type JobsParams, TEST_JOBS_REQUEST} from '../../editor/protocol/jobs.js';
import {JOBS_LANGUAGE, LANGUAGE, NAME} from '../names.js';
import {inOneColumn} from './hints.js';
import type {Program} from './program.js';

/** The source in the active editor, or else in one that is in sight. */
export const openSource = (): TextDocument | undefined =>
  [window.activeTextEditor, ...window.visibleTextEditors]
    .map((editor) => editor?.document)
    .find((document) => document?.languageId === LANGUAGE && document.uri.scheme === 'file');

export class Server {
  readonly client: LanguageClient;

  constructor({server: {command, args, options}}: Program) {
    this.client = new LanguageClient(
      NAME,
      {command, args, options: {env: {...process.env, ...options.env}}},
      {
        documentSelector: [
          {language: LANGUAGE, scheme: 'file'},
          {language: LANGUAGE, scheme: 'untitled'},
          {language: JOBS_LANGUAGE, scheme: 'file'},
        ],
        diagnosticCollectionName: NAME,
        middleware: {
          async provideInlayHints(document, range, token, next) {
            const hints = await next(document, range, token);
            return hints && inOneColumn(hints, document);
          },
        },
      },
    );
  }

  /** Those that read a source, best first. */
  jobsOf(document: TextDocument): Promise<JobCommands[]> {
    const params: JobsParams = {textDocument: {uri: this.client.code2ProtocolConverter.asUri(document.uri)}};
    return this.client.sendRequest(JOBS_REQUEST, params);
  }

  jobsWithTests(): Promise<JobCommands[]> {
    return this.client.sendRequest(TEST_JOBS_REQUEST, {});
  }

  /** For an include that is the job of its includer. */
  async jobOfOpenSource(): Promise<JobCommands> {
    const document = openSource();
    const [job] = document ? await this.jobsOf(document) : [];
    if (!job) throw new Error('Open a saved 6809 source first.');
    return job;
  }
}
