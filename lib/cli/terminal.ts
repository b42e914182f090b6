import fs from 'node:fs';
import type {Diagnostic} from '../core/diagnostics/diagnostic.js';
import {type ErrorFormat, render} from '../core/diagnostics/render.js';
import {statIfPresent, writeAll} from '../core/host/disk.js';

// Node makes its standard streams when they are first touched, as every `pipe()` does. For a pipe
// that is slow, and stops it blocking. So they are put out of reach, and made only for a device.
const STREAMS = (['stdin', 'stdout', 'stderr'] as const).map((name) => {
  const property = Object.getOwnPropertyDescriptor(process, name);
  Object.defineProperty(process, name, {value: undefined, configurable: true});
  return () => property?.get?.call(process) as Partial<NodeJS.WriteStream> | undefined;
});

export function isTerminal(fd: 0 | 1 | 2): boolean {
  try {
    const stats = fs.fstatSync(fd);
    return (
      stats.isCharacterDevice() && stats.rdev !== statIfPresent('/dev/null')?.rdev && STREAMS[fd]()?.isTTY === true
    );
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
    this.print(text.slice(0, (STREAMS[2]()?.columns || 80) - 1));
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
