import {Fault, quoted} from '../../core/diagnostics/fault.js';
import type {Disk} from '../../core/host/disk.js';
import {errorCode, reasonFor} from '../../core/host/host.js';
import {type Caller, diskOf, STANDARD} from '../caller.js';
import {type Destination, destinationNamed} from './destination.js';
import {hearSignals, isGuarded, onInterrupt} from './interrupts.js';
import {Replacement} from './replacement.js';

export interface Output {
  readonly name: string;
  readonly chunks: () => Iterable<Uint8Array>;
  /** Called last before any file changes. It may throw. */
  readonly beforeCommit?: () => void;
}

interface Circumstances {
  readonly onChunk?: () => void;
  /** More work follows, so an interrupt that comes as the files move in must not be lost. */
  readonly isInBatch?: boolean;
}

interface Writing extends Pick<Destination, 'target'> {
  readonly name: string;
  readonly chunks: Iterable<Uint8Array>;
}

type FileWriting = Writing & {readonly target: Replacement};

const CHUNKS_PER_TURN = 16;

const shownName = (name: string): string => (name === STANDARD ? 'standard output' : quoted(name));

/** Runs an action on the file system, and turns its failure into a message about `name`. */
export async function writingTo<T>(name: string, action: () => T | Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof Fault || errorCode(error) === undefined) throw error;
    const message = `cannot write ${name === STANDARD ? 'to ' : ''}${shownName(name)}: ${reasonFor(error)}`;
    throw new Fault('cannot-write', message);
  }
}

/**
 * Writes all the outputs or, as far as that can be helped, none: files are kept aside, and moved in
 * once everything else has gone well. No file that `disk` has read is overwritten.
 */
export async function writeOutputs(
  outputs: readonly Output[],
  {relay}: Caller,
  disk: Disk,
  {onChunk, isInBatch}: Circumstances = {},
): Promise<void> {
  const writings: Writing[] = [];
  const taken = new Map<string, Destination>();
  for (const {name, chunks} of outputs) {
    const destination = await writingTo(name, () => destinationNamed(name, disk, relay, outputs.length === 1));
    refuseClash(name, destination, taken, disk.inputs);
    const iterator = chunks()[Symbol.iterator]();
    // A report may sort, or refuse, before its first chunk; no file should be half made by then.
    const started = resumed(iterator.next(), iterator, () => (relay?.checkpoint(), onChunk?.()));
    writings.push({name, target: destination.target, chunks: started});
  }
  const files = writings.filter((writing): writing is FileWriting => writing.target instanceof Replacement);
  const cleanUp = (): void => files.forEach(({target}) => target.cleanUp());
  let stopGuarding = undefined as (() => void) | undefined;
  const guard = (): unknown => relay ?? (stopGuarding ??= onInterrupt(cleanUp));
  try {
    for (const file of files) await writingTo(file.name, () => writeFile(file, guard));
    for (const {name, target, chunks} of writings) {
      if (!(target instanceof Replacement)) await writingTo(name, () => target.send(chunks, isGuarded()));
    }
    await (isGuarded() ? hearSignals() : relay?.deliver());
    for (const {beforeCommit} of outputs) beforeCommit?.();
    for (const {name, target} of files) await writingTo(name, () => target.commit());
  } finally {
    cleanUp();
    if (isGuarded() && isInBatch) await hearSignals();
    stopGuarding?.();
  }
}

export const printText = (text: string, caller: Caller): Promise<void> =>
  writeOutputs([{name: STANDARD, chunks: () => [Buffer.from(text)]}], caller, diskOf(caller));

function* resumed<T>(first: IteratorResult<T>, rest: Iterator<T>, onEach: () => void): Generator<T> {
  for (let next = first; !next.done; next = rest.next()) {
    yield next.value;
    onEach();
  }
}

function refuseClash(
  name: string,
  {identity, target}: Destination,
  taken: Map<string, Destination>,
  inputs: ReadonlySet<string>,
): void {
  if (identity === undefined) return;
  if (inputs.has(identity)) {
    throw new Fault('cannot-write', `${shownName(name)} is an input of this run, and will not be overwritten`);
  }
  const other = taken.get(identity);
  if (other && (other.target instanceof Replacement || target instanceof Replacement)) {
    throw new Fault('cannot-write', `${shownName(name)} is named for two outputs`);
  }
  taken.set(identity, {identity, target});
}

async function writeFile({target, chunks}: FileWriting, guard: () => void): Promise<void> {
  target.open(guard);
  let count = 0;
  for (const chunk of chunks) {
    target.write(chunk);
    if (isGuarded() && ++count % CHUNKS_PER_TURN === 0) await hearSignals();
  }
  target.finish();
}
