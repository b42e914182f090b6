// The copy of lwasm-s in the extension, run by VS Code's own Node.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {text} from 'node:stream/consumers';
import {type ExtensionContext, workspace} from 'vscode';
import type {CommandLine} from '../../editor/protocol/jobs.js';
import {PROGRAM} from '../names.js';

export interface Invocation {
  readonly command: string;
  readonly args: string[];
  readonly options: {readonly cwd?: string; readonly env: Record<string, string>};
}

export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export class Program {
  constructor(private readonly context: ExtensionContext) {}

  /** The server writes nothing and runs nothing, so it alone needs no trust. */
  get server(): Invocation {
    return this.invocationOf(['--lsp']);
  }

  /** Throws unless the workspace is trusted. */
  invocation(args: readonly string[], cwd?: string): Invocation {
    if (!workspace.isTrusted) throw new Error('lwasm-s builds and runs nothing in a workspace that is not trusted.');
    return this.invocationOf(args, cwd);
  }

  /** Runs a command line with these flags before it. Rejects if the `signal` ends it. */
  async run(flags: readonly string[], line: CommandLine, signal?: AbortSignal): Promise<Outcome> {
    const {command, args, options} = this.invocation([...flags, ...line.args], line.cwd);
    const env = {...process.env, ...options.env};
    const child = spawn(command, args, {cwd: options.cwd, env, signal, stdio: ['ignore', 'pipe', 'pipe']});
    const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
    return {status: child.exitCode, stdout, stderr};
  }

  private invocationOf(args: readonly string[], cwd?: string): Invocation {
    return {
      command: process.execPath,
      args: [this.context.asAbsolutePath(PROGRAM), ...args],
      options: {cwd, env: {ELECTRON_RUN_AS_NODE: '1'}},
    };
  }
}
