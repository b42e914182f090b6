// The messages as a client can take them, with the hints that fade the skipped lines.
import {
  type ClientCapabilities,
  Diagnostic,
  DiagnosticSeverity,
  DiagnosticTag,
  type PublishDiagnosticsParams,
  Range,
} from 'vscode-languageserver';
import type {Block} from '../analysis/results.js';
import type {Session} from './session.js';

export const canFade = ({textDocument}: ClientCapabilities): boolean =>
  textDocument?.publishDiagnostics?.tagSupport?.valueSet?.includes(DiagnosticTag.Unnecessary) === true;

export const hintOn = ({first, last}: Block, lastLength: number): Diagnostic => ({
  range: Range.create(first, 0, last, lastLength),
  severity: DiagnosticSeverity.Hint,
  tags: [DiagnosticTag.Unnecessary],
  code: 'skipped',
  source: 'lwasm-s',
  message: 'this branch is skipped',
});

/** A client that has no place for related information gets it in the text. */
function withoutRelated({relatedInformation = [], ...message}: Diagnostic): Diagnostic {
  const steps = relatedInformation.map(
    ({message, location: {uri, range}}) => `\n${message} at ${uri.replace(/.*\//, '')}:${range.start.line + 1}`,
  );
  return {...message, message: Diagnostic.getMessageString(message) + steps.join('')};
}

export class Messenger {
  /** By the URI of an open file. */
  private readonly latest = new Map<string, PublishDiagnosticsParams>();
  private readonly hints = new Map<string, readonly Diagnostic[]>();

  constructor(
    private readonly session: Session,
    private readonly send: (params: PublishDiagnosticsParams) => void,
  ) {}

  publish(params: PublishDiagnosticsParams): void {
    const {uri, version, diagnostics} = params;
    if (version === undefined) this.forget(uri);
    else this.latest.set(uri, params);
    const relates = this.session.client.textDocument?.publishDiagnostics?.relatedInformation;
    const shown = relates ? diagnostics : diagnostics.map(withoutRelated);
    this.send({uri, version, diagnostics: [...shown, ...(this.hints.get(uri) ?? [])]});
  }

  /** They come from the index, which is made after the messages have left. */
  fade(uri: string, hints: readonly Diagnostic[]): void {
    if (!canFade(this.session.client) || JSON.stringify(hints) === JSON.stringify(this.hints.get(uri) ?? [])) return;
    this.hints.set(uri, hints);
    const latest = this.latest.get(uri);
    if (latest) this.publish(latest);
  }

  private forget(uri: string): void {
    this.latest.delete(uri);
    this.hints.delete(uri);
  }
}
