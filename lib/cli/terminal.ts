import fs from 'node:fs';
import type {Diagnostic} from '../diagnostics/diagnostic.js';
import {type ErrorFormat, render} from '../diagnostics/render.js';
import {writeAll} from '../host/disk.js';

const STREAMS = ['stdin', 'stdout', 'stderr'] as const;

/** Node's own stream is made only for a device: for a pipe it is slow to load and stops the pipe blocking. */
export function isTerminal(fd: 0 | 1 | 2): boolean {
  try {
    return fs.fstatSync(fd).isCharacterDevice() && process[STREAMS[fd]].isTTY === true;
  } catch {
    return false;
  }
}

const CLEAR_LINE = '\r\x1b[K';

/** Standard error: messages, and under them a status line that clears itself. */
export class Terminal {
  private isInteractive: boolean | undefined = undefined;
  private showsStatus = false;

  get interactive(): boolean {
    return (this.isInteractive ??= isTerminal(2) && process.env.TERM !== 'dumb');
  }

  print(text: string): void {
    this.write(this.showsStatus ? CLEAR_LINE + text : text);
    this.showsStatus = false;
  }

  show(diagnostic: Diagnostic, format: ErrorFormat): void {
    this.print(render(diagnostic, format, !process.env.NO_COLOR && this.interactive));
  }

  status(text: string): void {
    this.print(text.slice(0, (process.stderr.columns || 80) - 1));
    this.showsStatus = true;
  }

  clearStatus(): void {
    if (this.showsStatus) this.print('');
  }

  private write(text: string): void {
    try {
      writeAll(2, Buffer.from(text));
    } catch {
      // There is nowhere left to say so, and the exit status still tells.
    }
  }
}
