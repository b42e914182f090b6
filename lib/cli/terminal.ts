import path from 'node:path';
import type {Diagnostic} from '../core/diagnostics/diagnostic.js';
import {Fault} from '../core/diagnostics/fault.js';
import type {Place} from '../core/diagnostics/place.js';
import {type ErrorFormat, render} from '../core/diagnostics/render.js';
import {diagnosticOf, Failure} from '../core/diagnostics/reporter.js';
import {whereabouts} from '../core/diagnostics/whereabouts.js';
import {Disk} from '../core/host/disk.js';
import {reasonFor} from '../core/host/host.js';
import {within} from '../core/host/paths.js';
import type {Caller} from './caller.js';

const CLEAR_LINE = '\r\x1b[K';

/** Standard error: messages, and under them a status line that clears itself. */
export class Terminal {
  format: ErrorFormat = 'lwasm';
  /** The line of a batch file, for messages that have no line of their own. */
  place: Place | undefined = undefined;
  private isInteractive: boolean | undefined = undefined;
  private showsStatus = false;

  constructor(
    readonly caller: Caller,
    private readonly program: string,
  ) {}

  get interactive(): boolean {
    return (this.isInteractive ??= this.caller.isTerminal(2) && this.caller.environment.TERM !== 'dumb');
  }

  print(text: string): void {
    this.caller.complain(Buffer.from(this.showsStatus ? CLEAR_LINE + text : text));
    this.showsStatus = false;
  }

  /** `folder` is where the diagnostic's file name starts. */
  show(diagnostic: Diagnostic, folder = this.caller.folder): void {
    const isPlaceless = diagnostic.file === null && this.place !== undefined;
    this.print(
      render(isPlaceless ? {...diagnostic, ...whereabouts(this.place)} : diagnostic, this.format, {
        program: this.program,
        warnsInOneLine: this.program !== 'lwasm-s',
        colour: !this.caller.environment.NO_COLOR && this.interactive,
        fullPath: (file) => new Disk().tidy(within(path.resolve(isPlaceless ? this.caller.folder : folder), file)),
      }),
    );
  }

  status(text: string): void {
    this.print(text.slice(0, this.caller.columns() - 1));
    this.showsStatus = true;
  }

  clearStatus(): void {
    if (this.showsStatus) this.print('');
  }

  /** Gives the action's exit status, and turns whatever goes wrong into a message. */
  async attempt(action: () => Promise<number | void>): Promise<number> {
    try {
      return (await action()) ?? 0;
    } catch (thrown) {
      if (thrown instanceof Failure) return 1;
      const fault = thrown instanceof Fault ? thrown : new Fault('internal', `lwasm-s failed: ${reasonFor(thrown)}`);
      this.show(diagnosticOf(fault, this.place));
      return 1;
    }
  }
}
