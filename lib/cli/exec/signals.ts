// Ctrl-C goes to the whole process group, so the command has had it, and a second one would cut its clean-up short.
// A signal for this process alone must be passed on. Node does not tell the two apart, so an idle process of the same
// group does: it dies of the first kind.
import {type ChildProcess, spawn} from 'node:child_process';
import {IS_WINDOWS} from '../../core/host/paths.js';
import {ignore} from '../common-flags.js';
import {INTERRUPTS} from '../writing/interrupts.js';

const SIGNALS = IS_WINDOWS ? INTERRUPTS : [...INTERRUPTS, 'SIGQUIT' as const];

/** Gives a function that ends the witness, and tells whether a signal had done so before. */
function startWitness(): () => Promise<boolean> {
  // There a signal can only come from the console, which gives it to all.
  if (IS_WINDOWS) return () => Promise.resolve(true);
  const witness = spawn('/bin/sh', ['-c', 'ulimit -c 0; exec cat'], {stdio: ['pipe', 'ignore', 'ignore']});
  const wasKilled = new Promise<boolean>((resolve) =>
    witness.on('error', () => resolve(false)).on('exit', (_status, signal) => resolve(signal !== null)),
  );
  return () => (witness.stdin?.on('error', ignore).destroy(), wasKilled);
}

/** As `timeout` and interactive shells do. */
function leadsOwnGroup({pid}: ChildProcess): boolean {
  try {
    return !IS_WINDOWS && pid !== undefined && process.kill(-pid, 0);
  } catch {
    return false;
  }
}

/** While one is open, signals do not end this process, and each reaches the command once. */
export class SignalRelay {
  command: ChildProcess | undefined = undefined;
  private askWitness = startWitness();

  constructor() {
    for (const signal of SIGNALS) process.on(signal, this.onSignal);
  }

  close(): void {
    for (const signal of SIGNALS) process.off(signal, this.onSignal);
    void this.askWitness();
  }

  private readonly onSignal = (signal: NodeJS.Signals): void => {
    void this.askWitness().then((wasForGroup) => {
      const {command} = this;
      if (command && (!wasForGroup || leadsOwnGroup(command))) command.kill(signal);
    });
    this.askWitness = startWitness();
  };
}
