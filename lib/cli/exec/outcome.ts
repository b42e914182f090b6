import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {diagnosticOf} from '../../core/diagnostics/reporter.js';
import type {Terminal} from '../terminal.js';
import {INTERRUPTS} from '../writing/interrupts.js';

/** How the command of an `--exec` ended. */
export interface Outcome {
  readonly status: number;
  /** What ended the command, if it did not exit. */
  readonly signal?: NodeJS.Signals;
  /** Why it did not start. */
  readonly problem?: string;
  /** With `--record`: the calls, as a byte string. */
  readonly calls?: string;
}

/** Ends this process if an interrupt ended the command, and says so if the command could not run. */
export function passOn({signal, problem}: Outcome, command: string, terminal: Terminal): void {
  if (INTERRUPTS.some((interrupt) => interrupt === signal)) process.kill(process.pid, signal);
  if (problem) terminal.show(diagnosticOf(new Fault('bad-usage', `cannot run ${quoted(command)}: ${problem}`)));
}
