// The Testing view: an item for each job that has tests, and its tests below it.
import path from 'node:path';
import {
  type CancellationToken,
  debug,
  Disposable,
  Location,
  Position,
  Range,
  type TestItem,
  TestMessage,
  TestMessageStackFrame,
  type TestRun,
  TestRunProfileKind,
  type TestRunRequest,
  tests,
  Uri,
  workspace,
} from 'vscode';
import type {Diagnostic} from '../../core/diagnostics/diagnostic.js';
import type {CommandLine, JobCommands} from '../../editor/protocol/jobs.js';
import {NAME, OPEN_FILE} from '../names.js';
import type {Program} from './program.js';
import type {Server} from './server.js';
import {resultsIn} from './tap.js';

const uriIn = ({cwd}: CommandLine, file: string): Uri => Uri.file(path.resolve(cwd, file));
const startOf = (line: number): Position => new Position(line - 1, 0);
const childrenOf = ({children}: TestItem): TestItem[] => Array.from(children, ([, child]) => child);
const inTerminal = (text: string): string => text.replace(/\r?\n/g, '\r\n');

function messageFor({message, notes, file, line, trace}: Diagnostic, source: CommandLine): TestMessage {
  const shown = new TestMessage([message, ...notes].join('\n'));
  if (file !== null && line !== null) shown.location = new Location(uriIn(source, file), startOf(line));
  shown.stackTrace = trace
    .filter(({kind}) => kind !== 'omitted')
    .map((step) => new TestMessageStackFrame(step.name, uriIn(source, step.file), startOf(step.line)));
  return shown;
}

export class TestingView extends Disposable {
  private readonly controller = tests.createTestController(NAME, NAME);
  private readonly sources = new WeakMap<TestItem, CommandLine>();
  private listing = new AbortController();

  constructor(
    private readonly program: Program,
    private readonly server: Server,
  ) {
    super(() => Disposable.from(this.controller, ...listeners).dispose());
    const {controller} = this;
    const list = (): Promise<void> => this.list();
    const listeners = [workspace.onDidSaveTextDocument(list), workspace.onDidGrantWorkspaceTrust(list)];
    controller.refreshHandler = list;
    controller.createRunProfile('Run', TestRunProfileKind.Run, (request, token) => this.run(request, token), true);
    controller.createRunProfile('Debug', TestRunProfileKind.Debug, (request) => this.debug(request), true);
    void list();
  }

  private async list(): Promise<void> {
    if (!workspace.isTrusted) return;
    this.listing.abort();
    const {signal} = (this.listing = new AbortController());
    const items: TestItem[] = [];
    try {
      for (const job of await this.server.jobsWithTests()) items.push(await this.itemFor(job, signal));
    } catch (error) {
      if (!signal.aborted)
        this.server.client.outputChannel.appendLine(`The tests could not be listed: ${String(error)}`);
      return;
    }
    if (!signal.aborted) this.controller.items.replace(items.filter(({children, error}) => children.size > 0 || error));
  }

  /** While its source does not assemble, a job keeps the tests that it had. */
  private async itemFor({title, source}: JobCommands, signal: AbortSignal): Promise<TestItem> {
    const {controller} = this;
    const id = JSON.stringify(source);
    const item = controller.items.get(id) ?? controller.createTestItem(id, title);
    const {stdout, stderr} = await this.program.run(['--list-tests'], source, signal);
    this.sources.set(item, source);
    item.description = workspace.asRelativePath(Uri.joinPath(Uri.file(source.cwd), title)).slice(0, -title.length - 1);
    item.error = stdout.includes('Bail out!') ? stderr : undefined;
    if (item.error) return item;
    const found = new Map(resultsIn(stdout).map(({name, at}) => [name, at]));
    item.children.replace(
      Array.from(found, ([name, at], number) => {
        const test = controller.createTestItem(name, name, at && uriIn(source, at.file));
        test.range = at && new Range(startOf(at.line), startOf(at.line));
        test.sortText = String(number).padStart(9, '0');
        return test;
      }),
    );
    return item;
  }

  /** The tests that a request is for, job by job. */
  private chosen({include, exclude = []}: TestRunRequest): {source: CommandLine; all: boolean; items: TestItem[]}[] {
    const isChosen = (test: TestItem): boolean => {
      const isIn = (list: readonly TestItem[]): boolean =>
        list.includes(test) || list.includes(test.parent as TestItem);
      return (!include || isIn(include)) && !isIn(exclude);
    };
    return Array.from(this.controller.items, ([, job]) => {
      const items = childrenOf(job).filter(isChosen);
      return {source: this.sources.get(job) as CommandLine, all: items.length === job.children.size, items};
    }).filter(({items}) => items.length > 0);
  }

  private async run(request: TestRunRequest, token: CancellationToken): Promise<void> {
    const run = this.controller.createTestRun(request);
    const stopper = new AbortController();
    token.onCancellationRequested(() => stopper.abort());
    for (const {source, all, items} of this.chosen(request)) {
      for (const item of items) run.started(item);
      const flags = all ? ['--test'] : items.map(({id}) => `--only-test=${id}`);
      const outcome = await this.program
        .run(flags, source, stopper.signal)
        .catch(({message}: Error) => ({stdout: '', stderr: message}));
      if (stopper.signal.aborted) break;
      run.appendOutput(inTerminal(outcome.stderr));
      report(run, items, source, outcome);
    }
    run.end();
  }

  /** One session after another. */
  private async debug(request: TestRunRequest): Promise<void> {
    for (const {source, items} of this.chosen(request)) {
      for (const {id: test} of items) {
        const folder = workspace.getWorkspaceFolder(Uri.file(source.cwd));
        if (!(await debug.startDebugging(folder, {...OPEN_FILE, ...source, name: test, test}))) return;
        await new Promise((resolve) => {
          const listener = debug.onDidTerminateDebugSession(({name}) => name === test && resolve(listener.dispose()));
        });
      }
    }
  }
}

function report(run: TestRun, items: TestItem[], source: CommandLine, outcome: {stdout: string; stderr: string}): void {
  const results = resultsIn(outcome.stdout);
  // Of tests that share a name, one that failed counts.
  const byName = new Map(results.sort((a, b) => Number(b.hasPassed) - Number(a.hasPassed)).map((it) => [it.name, it]));
  for (const item of items) {
    const result = byName.get(item.id);
    for (const line of result?.output ?? []) run.appendOutput(inTerminal(`${line}\n`), undefined, item);
    item.description = result?.cycles === undefined ? undefined : `${result.cycles.toLocaleString('en')} cycles`;
    if (result?.hasPassed) run.passed(item);
    else if (result?.error) run.failed(item, messageFor(result.error, source));
    else run.errored(item, new TestMessage(outcome.stderr));
  }
}
