import {IS_WINDOWS} from '../../core/host/paths.js';

export const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let guards = 0;

const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** A handler runs only when the event loop polls, which it surely does between two turns. */
export const hearSignals = (): Promise<void> => nextTurn().then(nextTurn);

/** Whether an interrupt now waits for `hearSignals`. */
export const isGuarded = (): boolean => guards > 0;

/**
 * Has an interrupt run `cleanUp` before it ends the process, until the function returned is called.
 * Meanwhile nothing may block. At all other times there is no handler, so an interrupt acts at once.
 */
export function onInterrupt(cleanUp: () => void): () => void {
  function stop(): void {
    guards--;
    for (const name of INTERRUPTS) process.off(name, interrupted);
  }
  function interrupted(signal: NodeJS.Signals): void {
    cleanUp();
    stop();
    process.kill(process.pid, signal === 'SIGHUP' && IS_WINDOWS ? 'SIGTERM' : signal);
  }
  guards++;
  for (const name of INTERRUPTS) process.on(name, interrupted);
  return stop;
}
