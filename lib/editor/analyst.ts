import {Worker} from 'node:worker_threads';
import {ignore} from '../cli/common-flags.js';
import {Fault} from '../core/diagnostics/fault.js';
import {diagnosticOf} from '../core/diagnostics/reporter.js';
import {grouped} from '../core/text/text.js';
import type {JobIndex, Order, Reply, Verdict} from './analysis/results.js';
import {afterWorking} from './deadline.js';

/** A cancelled run that has not noticed by then is ended with its worker. */
const PATIENCE_MILLISECONDS = 500;
const HUGE_AFTER_MILLISECONDS = 5000;
const WORKER_MEGABYTES = 1024;
/** Left to itself, the young generation goes on growing through the first hundred edits. */
const YOUNG_MEGABYTES = 24;

const EPOCH = process.env.SOURCE_DATE_EPOCH || String(Math.floor(Date.now() / 1000));

export interface Analysis {
  readonly verdict: Verdict;
  readonly index: JobIndex | undefined;
}

export interface Task extends Pick<Order, 'job' | 'unsaved' | 'wantsIndex' | 'checksFlow'> {
  readonly signal: AbortSignal;
  /** It hears that the run has very many lines, or takes very long. */
  readonly onHuge?: () => void;
  /** It hears the verdict before the index is made. */
  readonly onVerdict?: (verdict: Verdict) => void;
}

/** Runs one job at a time in a worker, which stays warm for as long as it can. */
export class Analyst {
  /** The number of the order that is still wanted. The worker looks at it often. */
  private readonly wanted = new Int32Array(new SharedArrayBuffer(4));
  private worker: Worker | undefined = undefined;
  private onReply: ((reply: Reply) => void) | undefined = undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly script: string) {}

  /** Gives undefined if it is cancelled. The worker's death is a verdict too. */
  analyse(task: Task): Promise<Analysis | undefined> {
    const result = this.queue.then(() => (task.signal.aborted ? undefined : this.run(task)));
    this.queue = result;
    // It may be behind a run that never ends.
    return new Promise((resolve) => {
      const giveUp = (): void => resolve(undefined);
      task.signal.addEventListener('abort', giveUp);
      void result.then(resolve).finally(() => task.signal.removeEventListener('abort', giveUp));
    });
  }

  private run({signal, onHuge = ignore, onVerdict = ignore, ...order}: Task): Promise<Analysis | undefined> {
    const number = Atomics.add(this.wanted, 0, 1) + 1;
    let verdict: Verdict | undefined;
    let timer: NodeJS.Timeout | undefined;
    let ending: Promise<unknown> | undefined;
    const cancel = (): void => {
      Atomics.add(this.wanted, 0, 1);
      timer = setTimeout(() => void (ending = this.worker?.terminate()), PATIENCE_MILLISECONDS);
    };
    signal.addEventListener('abort', cancel);
    const stopWatching = afterWorking(HUGE_AFTER_MILLISECONDS, onHuge);
    return new Promise((resolve) => {
      this.onReply = (reply) => {
        if (reply.isHuge) return onHuge();
        if (!signal.aborted && !verdict) onVerdict((verdict = reply.verdict ?? breakdown()));
        // A worker that is being ended must not get the next order.
        if (!reply.isDone || (ending && this.worker)) return;
        clearTimeout(timer);
        stopWatching();
        signal.removeEventListener('abort', cancel);
        this.onReply = undefined;
        resolve(verdict && !signal.aborted ? {verdict, index: reply.index} : undefined);
      };
      (this.worker ??= this.start()).postMessage({...order, number, epoch: EPOCH} satisfies Order);
    });
  }

  private start(): Worker {
    return new Worker(this.script, {
      workerData: this.wanted,
      resourceLimits: {maxOldGenerationSizeMb: WORKER_MEGABYTES, maxYoungGenerationSizeMb: YOUNG_MEGABYTES},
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
  return {diagnostics: [diagnosticOf(fault)], stamps: new Map(), read: new Set(), fingerprint: ''};
}
