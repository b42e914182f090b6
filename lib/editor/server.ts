import {type Connection, RequestType, type TextDocumentIdentifier} from 'vscode-languageserver';
import {coloursIn} from './features/colours.js';
import {completionsAt} from './features/completion.js';
import {type Context, contextOf} from './features/context.js';
import {inlayHintsIn} from './features/costs.js';
import {fixesFor} from './features/fixes.js';
import {foldsOf} from './features/folding.js';
import {formatted} from './features/formatting.js';
import {highlightsAt} from './features/highlights.js';
import {hoverAt} from './features/hover.js';
import {jobsReading, jobsWithTests} from './features/jobs.js';
import {definitionAt, referencesAt} from './features/navigation.js';
import {outlineOf, symbolsMatching} from './features/outline.js';
import {renamableRange, rename} from './features/rename.js';
import {signatureAt} from './features/signature.js';
import {Project} from './project.js';
import {offeredTo} from './protocol/capabilities.js';
import {Inbox} from './protocol/inbox.js';
import {JOBS_REQUEST, type JobsParams, TEST_JOBS_REQUEST} from './protocol/jobs.js';
import {Outbox} from './protocol/outbox.js';
import {type Handler, type Parameter, Session} from './protocol/session.js';

/** Joins the protocol to the features. `workerScript` is what assembles. */
export function serve(connection: Connection, workerScript: string): void {
  const session = new Session();
  const outbox = new Outbox(connection, session);
  const project: Project = new Project(workerScript, {
    onChange: () => outbox.update(project),
    warn: (text) => outbox.warn(text),
  });
  const inbox = new Inbox(connection, project);

  connection.onInitialize((params) => {
    session.open(params.capabilities);
    inbox.listen(params);
    return {capabilities: offeredTo(session.client), serverInfo: {name: 'lwasm-s'}};
  });
  connection.onShutdown(() => session.shut());

  /** A request about a document, which has these other parameters. */
  const about = <Params extends {textDocument: TextDocumentIdentifier}, Result>(
    needed: (Parameter & keyof Params)[],
    answer: (context: Context, params: Params) => Result | Promise<Result>,
  ): Handler<Params, Result> =>
    session.guarded<Params, Result>(['textDocument', ...needed], async (params) =>
      answer(await contextOf(project, params.textDocument), params),
    );

  const {semanticTokens, inlayHint} = connection.languages;
  connection.onHover(about(['position'], (context, {position}) => hoverAt(context, position, session.client)));
  connection.onDefinition(about(['position'], (context, {position}) => definitionAt(context, position)));
  connection.onReferences(
    about(['position', 'context'], (context, params) =>
      referencesAt(context, params.position, params.context.includeDeclaration),
    ),
  );
  connection.onDocumentHighlight(about(['position'], (context, {position}) => highlightsAt(context, position)));
  connection.onPrepareRename(about(['position'], (context, {position}) => renamableRange(context, position)));
  connection.onRenameRequest(
    about(['position', 'newName'], (context, {position, newName}) => rename(context, position, newName)),
  );
  connection.onCompletion(about(['position'], (context, params) => completionsAt(context, params, session.client)));
  connection.onSignatureHelp(
    about(['position'], (context, {position}) => signatureAt(context, position, session.client)),
  );
  connection.onDocumentSymbol(about([], (context) => outlineOf(context, session.client)));
  connection.onFoldingRanges(about([], (context) => foldsOf(context, session.client)));
  inlayHint.on(about(['range'], (context, {range}) => inlayHintsIn(context, range)));
  semanticTokens.on(about([], (context) => coloursIn(context, session.client)));
  semanticTokens.onRange(
    about(['range'], (context, {range}) => coloursIn(context, session.client, range.start.line, range.end.line)),
  );
  connection.onCodeAction(
    about(['range', 'context'], (context, params) =>
      fixesFor(context, outbox.publisher.messagesIn(params.textDocument.uri, params.range), params, session.client),
    ),
  );
  connection.onDocumentFormatting(
    about(['options'], (context, {options}) => formatted(context, options, inbox.settings.columns)),
  );
  connection.onDocumentRangeFormatting(
    about(['options', 'range'], (context, {options, range}) =>
      formatted(context, options, inbox.settings.columns, range),
    ),
  );
  connection.onWorkspaceSymbol(
    session.guarded(['query'], ({query}) => symbolsMatching(project, query, session.client)),
  );
  connection.onRequest(
    new RequestType<JobsParams, unknown, void>(JOBS_REQUEST),
    session.guarded(['textDocument'], (params) => jobsReading(project, params.textDocument.uri)),
  );
  connection.onRequest(
    new RequestType<object, unknown, void>(TEST_JOBS_REQUEST),
    session.guarded([], () => jobsWithTests(project)),
  );
  connection.listen();
}
