import {Fault, quoted} from '../core/diagnostics/fault.js';
import {writeAll} from '../core/host/disk.js';
import {errorCode, reasonFor} from '../core/host/host.js';
import {Destination} from './destination.js';
import {STANDARD} from './request.js';

export interface Output {
  readonly name: string;
  readonly chunks: () => Iterable<Uint8Array>;
}

interface Circumstances {
  /** The identities of the files that were read. */
  readonly inputs?: ReadonlySet<string>;
  readonly onChunk?: () => void;
  readonly isInBatch?: boolean;
}

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** Signals are heard only between turns of the event loop. */
const CHUNKS_PER_TURN = 16;

/** The destinations with a temporary file that an interrupt must not leave behind. */
const unfinished = new Set<Destination>();

function interrupted(signal: NodeJS.Signals): void {
  for (const destination of unfinished) destination.cleanUp();
  for (const name of INTERRUPTS) process.off(name, interrupted);
  process.kill(process.pid, signal);
}

const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** Runs an action on the file system, and turns its failure into a message about `name`. */
async function attempt<T>(name: string, action: () => T | Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    throw new Fault(
      'cannot-write',
      `cannot write ${name === STANDARD ? 'to standard output' : quoted(name)}: ${reasonFor(error)}`,
    );
  }
}

/**
 * Writes all the outputs or, as far as that can be helped, none: files are written beside their
 * places, and moved in once everything else has gone well.
 */
export async function writeOutputs(
  outputs: readonly Output[],
  {inputs = new Set(), onChunk, isInBatch}: Circumstances = {},
): Promise<void> {
  const jobs: {destination: Destination; chunks: Output['chunks']}[] = [];
  for (const {name, chunks} of outputs) {
    const destination = await attempt(name, () => new Destination(name));
    refuseClash(
      destination,
      jobs.map((job) => job.destination),
      inputs,
    );
    jobs.push({destination, chunks});
  }
  const files = jobs.filter(({destination}) => destination.isReplaced);
  for (const {destination} of files) unfinished.add(destination);
  if (files.length > 0) for (const name of INTERRUPTS) process.on(name, interrupted);
  try {
    for (const {destination, chunks} of [...files, ...jobs.filter((job) => !files.includes(job))]) {
      await attempt(destination.name, () => write(destination, chunks(), onChunk));
    }
    for (const {destination} of files) await attempt(destination.name, () => destination.commit());
  } finally {
    for (const {destination} of jobs) destination.cleanUp();
    unfinished.clear();
    // A signal that has come but not been heard is lost with its listener, and a batch would go on.
    if (isInBatch) await nextTurn();
    for (const name of INTERRUPTS) process.off(name, interrupted);
  }
}

function refuseClash(destination: Destination, earlier: readonly Destination[], inputs: ReadonlySet<string>): void {
  const {name, identity} = destination;
  if (identity === undefined) return;
  const shown = name === STANDARD ? 'standard output' : quoted(name);
  if (inputs.has(identity)) {
    throw new Fault('cannot-write', `${shown} is an input of this run, and will not be overwritten`);
  }
  if (earlier.some((other) => other.identity === identity && (other.isReplaced || destination.isReplaced))) {
    throw new Fault('cannot-write', `${shown} is named for two outputs`);
  }
}

async function write(destination: Destination, chunks: Iterable<Uint8Array>, onChunk?: () => void): Promise<void> {
  const fd = destination.open();
  let count = 0;
  try {
    for (const chunk of chunks) {
      writeAll(fd, chunk);
      onChunk?.();
      if (++count % CHUNKS_PER_TURN === 0) await nextTurn();
    }
  } catch (error) {
    // A reader that has seen enough is no failure.
    if (errorCode(error) !== 'EPIPE') throw error;
  }
  destination.close();
}
