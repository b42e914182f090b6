// Runs and debugs what is chosen in the Testing view.
import {
  debug,
  type Disposable,
  TestMessage,
  TestMessageStackFrame,
  type TestRun,
  TestRunProfileKind,
  tests,
  Uri,
  workspace,
} from 'vscode';
import type {Diagnostic} from '../../../core/diagnostics/diagnostic.js';
import {grouped} from '../../../core/text/text.js';
import type {CommandLine} from '../../../editor/protocol/jobs.js';
import {NAME, OPEN_FILE} from '../../names.js';
import type {Program} from '../program.js';
import type {Server} from '../server.js';
import {type Choice, locationIn, TestList} from './list.js';
import {resultsIn} from './tap.js';

const inTerminal = (text: string): string => text.replace(/\r?\n/g, '\r\n');

function messageFor({message, notes, file, line, trace}: Diagnostic, source: CommandLine): TestMessage {
  // Beside the source there is room for one line, and the first note has the value at fault.
  const shown = new TestMessage(notes.length > 0 ? `${message}: ${notes.join('\n')}` : message);
  if (file !== null && line !== null) shown.location = locationIn(source, {file, line});
  shown.stackTrace = trace
    .filter(({kind}) => kind !== 'omitted')
    .map((step) => {
      const {uri, range} = locationIn(source, step);
      return new TestMessageStackFrame(step.name, uri, range.start);
    });
  return shown;
}

async function runChosen(
  program: Program,
  {source, items, isAll}: Choice,
  run: TestRun,
  signal: AbortSignal,
): Promise<void> {
  for (const item of items) run.started(item);
  const flags = isAll ? ['--test'] : items.map(({id}) => `--only-test=${id}`);
  const {stdout, stderr} = await program
    .run(flags, source, signal)
    .catch(({message}: Error) => ({stdout: '', stderr: message}));
  if (signal.aborted) return;
  run.appendOutput(inTerminal(stderr));
  // Of tests that share a name, one that failed counts.
  const results = resultsIn(stdout).sort((a, b) => Number(b.hasPassed) - Number(a.hasPassed));
  const byName = new Map(results.map((result) => [result.name, result]));
  for (const item of items) {
    const result = byName.get(item.id);
    for (const line of result?.output ?? []) run.appendOutput(inTerminal(`${line}\n`), undefined, item);
    item.description = result?.cycles === undefined ? undefined : `${grouped(result.cycles)} cycles`;
    if (result?.hasPassed) run.passed(item);
    else if (result?.error) run.failed(item, messageFor(result.error, source));
    else run.errored(item, new TestMessage(stderr));
  }
}

/** Resolves when the session has ended, or could not start. */
function debugTest(source: CommandLine, test: string): Promise<boolean> {
  const folder = workspace.getWorkspaceFolder(Uri.file(source.cwd));
  return new Promise((resolve) => {
    const end = (hasRun: boolean): void => (listener.dispose(), resolve(hasRun));
    const listener = debug.onDidTerminateDebugSession(({configuration}) => configuration.test === test && end(true));
    debug.startDebugging(folder, {...OPEN_FILE, ...source, name: test, test}).then(
      (hasStarted) => hasStarted || end(false),
      () => end(false),
    );
  });
}

export function offerTesting(program: Program, server: Server): Disposable[] {
  const controller = tests.createTestController(NAME, NAME);
  const list = new TestList(controller, program, server);
  controller.createRunProfile('Run', TestRunProfileKind.Run, async (request, token) => {
    const run = controller.createTestRun(request);
    const stopper = new AbortController();
    token.onCancellationRequested(() => stopper.abort());
    try {
      for (const choice of list.chosenBy(request)) await runChosen(program, choice, run, stopper.signal);
    } finally {
      run.end();
    }
  });
  controller.createRunProfile('Debug', TestRunProfileKind.Debug, async (request, token) => {
    for (const {source, items} of list.chosenBy(request)) {
      for (const {id} of items) if (token.isCancellationRequested || !(await debugTest(source, id))) return;
    }
  });
  return [controller, ...list.follow()];
}
