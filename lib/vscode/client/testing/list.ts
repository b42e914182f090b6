// The tree of the Testing view: an item for each job that has tests, and its tests below it.
import path from 'node:path';
import {
  type Disposable,
  Location,
  Position,
  type TestController,
  type TestItem,
  type TestRunRequest,
  Uri,
  workspace,
} from 'vscode';
import {type CommandLine, type JobCommands, JOBS_FILE} from '../../../editor/protocol/jobs.js';
import {LANGUAGE} from '../../names.js';
import type {Program} from '../program.js';
import type {Server} from '../server.js';
import {resultsIn} from './tap.js';

/** Some tests of one job. The id of each is its name. */
export interface Choice {
  readonly source: CommandLine;
  readonly items: readonly TestItem[];
  readonly isAll: boolean;
}

export const locationIn = ({cwd}: CommandLine, {file, line}: {file: string; line: number}): Location =>
  new Location(Uri.file(path.resolve(cwd, file)), new Position(line - 1, 0));

export class TestList {
  private readonly sources = new WeakMap<TestItem, CommandLine>();
  private listing = new AbortController();

  constructor(
    private readonly controller: TestController,
    private readonly program: Program,
    private readonly server: Server,
  ) {}

  /** Lists the tests now, and whenever they may have changed. */
  follow(): Disposable[] {
    const refresh = (this.controller.refreshHandler = () => this.refresh());
    const jobs = workspace.createFileSystemWatcher(`**/${JOBS_FILE}`);
    void refresh();
    return [
      jobs,
      ...[jobs.onDidCreate, jobs.onDidChange, jobs.onDidDelete].map((event) => event(refresh)),
      workspace.onDidGrantWorkspaceTrust(refresh),
      workspace.onDidSaveTextDocument(({languageId}) => languageId === LANGUAGE && refresh()),
      // In a large workspace a source has no job until it is opened.
      workspace.onDidOpenTextDocument(
        (it) => it.languageId === LANGUAGE && /\bendtest\b/i.test(it.getText()) && refresh(),
      ),
    ];
  }

  chosenBy({include, exclude = []}: TestRunRequest): Choice[] {
    const isIn = (list: readonly TestItem[], test: TestItem): boolean =>
      list.includes(test) || list.includes(test.parent as TestItem);
    return Array.from(this.controller.items, ([, job]) => {
      const all = Array.from(job.children, ([, test]) => test);
      const items = all.filter((test) => (!include || isIn(include, test)) && !isIn(exclude, test));
      return {source: this.sources.get(job) as CommandLine, items, isAll: items.length === all.length};
    }).filter(({items}) => items.length > 0);
  }

  private async refresh(): Promise<void> {
    if (!workspace.isTrusted) return;
    this.listing.abort();
    const {signal} = (this.listing = new AbortController());
    const items: TestItem[] = [];
    try {
      for (const job of await this.server.jobsWithTests()) items.push(await this.itemFor(job, signal));
      signal.throwIfAborted();
      this.controller.items.replace(items.filter(({children, error}) => children.size > 0 || error));
    } catch (error) {
      if (!signal.aborted) this.server.client.error('The tests could not be listed.', error, false);
    }
  }

  /** While its source does not assemble, a job keeps the tests that it had. */
  private async itemFor({title, source}: JobCommands, signal: AbortSignal): Promise<TestItem> {
    const {controller} = this;
    const id = JSON.stringify(source);
    const job = controller.items.get(id) ?? controller.createTestItem(id, title);
    const {stdout, stderr} = await this.program.run(['--list-tests'], source, signal);
    this.sources.set(job, source);
    job.label = title;
    job.error = /^Bail out!/m.test(stdout) ? stderr : undefined;
    if (job.error) return job;
    const found = new Map(resultsIn(stdout).map(({name, at}) => [name, at && locationIn(source, at)]));
    job.children.replace(
      Array.from(found, ([name, location]) => {
        const known = job.children.get(name);
        const isInPlace = known && known.uri?.fsPath === location?.uri.fsPath;
        const test = isInPlace ? known : controller.createTestItem(name, name, location?.uri);
        test.range = location?.range;
        return test;
      }),
    );
    return job;
  }
}
