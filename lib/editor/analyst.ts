import {Worker} from 'node:worker_threads';
import {ignore} from '../cli/common-flags.js';
import {Fault} from '../core/diagnostics/fault.js';
import {diagnosticOf} from '../core/diagnostics/reporter.js';
import {grouped} from '../core/text/text.js';
import type {JobIndex, Order, Reply, Verdict} from './analysis/results.js';

/** A cancelled run that has not noticed by then is ended with its worker. */
const PATIENCE_MILLISECONDS = 500;
const WORKER_MEGABYTES = 1024;

export interface Analysis {
  readonly verdict: Verdict;
  readonly index: JobIndex | undefined;
}

/** Runs one job at a time in a worker, which stays warm for as long as it can. */
export class Analyst {
  /** The number of the order that is still wanted. The worker looks at it often. */
  private readonly wanted = new Int32Array(new SharedArrayBuffer(4));
  private worker: Worker | undefined = undefined;
  private onReply: ((reply: Reply) => void) | undefined = undefined;
  private timer: NodeJS.Timeout | undefined = undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly script: string) {}

  /** Gives undefined if it is cancelled. The worker's death is a verdict too. `onVerdict` hears it before the index is made. */
  analyse(order: Omit<Order, 'number'>, onVerdict: (verdict: Verdict) => void = ignore): Promise<Analysis | undefined> {
    const result = this.queue.then(() => this.run(order, onVerdict));
    this.queue = result;
    return result;
  }

  /** Ends the run that is under way. */
  cancel(): void {
    if (!this.onReply) return;
    Atomics.add(this.wanted, 0, 1);
    this.timer ??= setTimeout(() => void this.worker?.terminate(), PATIENCE_MILLISECONDS);
  }

  private run(order: Omit<Order, 'number'>, onVerdict: (verdict: Verdict) => void): Promise<Analysis | undefined> {
    const number = Atomics.add(this.wanted, 0, 1) + 1;
    let verdict: Verdict | undefined;
    return new Promise((resolve) => {
      this.onReply = (reply) => {
        const isWanted = Atomics.load(this.wanted, 0) === number;
        if (isWanted && !verdict) onVerdict((verdict = reply.verdict ?? breakdown()));
        if (!reply.isDone) return;
        clearTimeout(this.timer);
        this.timer = this.onReply = undefined;
        resolve(isWanted && verdict ? {verdict, index: reply.index} : undefined);
      };
      (this.worker ??= this.start()).postMessage({...order, number});
    });
  }

  private start(): Worker {
    return new Worker(this.script, {
      workerData: this.wanted,
      resourceLimits: {maxOldGenerationSizeMb: WORKER_MEGABYTES},
    })
      .on('message', (reply: Reply) => this.onReply?.(reply))
      .on('error', ignore)
      .on('exit', () => {
        this.worker = undefined;
        this.onReply?.({isDone: true});
      });
  }
}

function breakdown(): Verdict {
  const fault = new Fault(
    'limit',
    `this source could not be assembled within the editor's ${grouped(WORKER_MEGABYTES)} MB`,
  );
  return {diagnostics: [diagnosticOf(fault)], stamps: new Map(), fingerprint: ''};
}
