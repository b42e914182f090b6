// Builds, and the command that records one.
import fs from 'node:fs';
import path from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {
  type Disposable,
  ProcessExecution,
  Task,
  type TaskDefinition,
  TaskGroup,
  tasks,
  TaskScope,
  Uri,
  window,
  workspace,
  type WorkspaceFolder,
} from 'vscode';
import {JOBS_FILE} from '../../editor/protocol/jobs.js';
import {MATCHERS, NAME} from '../names.js';
import type {Program} from './program.js';
import {openSource, type Server} from './server.js';

interface Definition extends TaskDefinition {
  readonly args: readonly string[];
  readonly cwd?: string;
}

/** VS Code drops all the tasks of a provider that takes 5 s. */
const PATIENCE_MILLISECONDS = 3500;
const MAKEFILES = ['GNUmakefile', 'makefile', 'Makefile'];
/** It names files by their full paths, which the problem matcher finds from any folder. */
const FULL_PATHS = '--error-format=vs';

function taskFor(program: Program, definition: Definition, name: string, scope: WorkspaceFolder | TaskScope): Task {
  const {command, args, options} = program.invocation([FULL_PATHS, ...definition.args], definition.cwd);
  const matchers = Object.values(MATCHERS).map((matcher) => `$${matcher}`);
  const task = new Task(definition, scope, name, NAME, new ProcessExecution(command, args, options), matchers);
  task.group = TaskGroup.Build;
  task.detail = [NAME, ...definition.args].join(' ');
  return task;
}

function tasksOfFolder(program: Program, folder: WorkspaceFolder): Task[] {
  const has = (name: string): boolean => fs.existsSync(path.join(folder.uri.fsPath, name));
  const task = (name: string, ...args: string[]): Task => taskFor(program, {type: NAME, args}, name, folder);
  return [
    ...(MAKEFILES.some(has) ? [task('make', '--exec', 'make')] : []),
    ...(has(JOBS_FILE) ? [task('build all jobs', `--batch=${JOBS_FILE}`)] : []),
  ];
}

async function tasksOfOpenSource(program: Program, server: Server): Promise<Task[]> {
  const document = openSource();
  const [job] = document ? await Promise.race([server.jobsOf(document), sleep(PATIENCE_MILLISECONDS, [])]) : [];
  if (!job) return [];
  const folder = workspace.getWorkspaceFolder(Uri.file(job.build.cwd));
  // The definition may be copied to tasks.json, which should hold in a clone too.
  const inFolder = folder && path.join('${workspaceFolder}', path.relative(folder.uri.fsPath, job.build.cwd));
  const definition = {type: NAME, args: job.build.args, cwd: inFolder ?? job.build.cwd};
  return [taskFor(program, definition, `build ${job.title}`, folder ?? TaskScope.Workspace)];
}

export const offerTasks = (program: Program, server: Server): Disposable =>
  tasks.registerTaskProvider(NAME, {
    async provideTasks() {
      if (!workspace.isTrusted) return [];
      const ofFolders = (workspace.workspaceFolders ?? []).flatMap((folder) => tasksOfFolder(program, folder));
      return [...(await tasksOfOpenSource(program, server)), ...ofFolders];
    },
    resolveTask: ({definition, name, scope}) =>
      Array.isArray(definition.args)
        ? taskFor(program, definition as Definition, name, scope ?? TaskScope.Workspace)
        : undefined,
  });

export async function recordJobs(program: Program): Promise<void> {
  const folders = workspace.workspaceFolders ?? [];
  if (folders.length === 0) throw new Error("Open the project's folder first.");
  const folder = folders.length === 1 ? folders[0] : await window.showWorkspaceFolderPick();
  const build =
    folder &&
    (await window.showInputBox({
      title: "Record the Build's Jobs",
      prompt: `A command that builds everything anew. Its calls of lwasm are written to ${JOBS_FILE}.`,
      value: workspace.getConfiguration(NAME, folder).get<string>('buildCommand'),
    }));
  if (!folder || !build) return;
  const shell = process.platform === 'win32' ? ['cmd', '/c'] : ['sh', '-c'];
  const definition = {type: NAME, args: [`--record=${JOBS_FILE}`, '--exec', ...shell, build]};
  await tasks.executeTask(taskFor(program, definition, 'record the jobs', folder));
}
