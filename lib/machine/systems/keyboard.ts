import type {Machine, Snapshot} from '../machine.js';
import {type Console, END_OF_INPUT} from './console.js';

/** So many polls in vain between two looks at whether the program is idle. */
const PATIENCE = 4096;

const bytesOf = ({buffer}: Uint16Array): Buffer => Buffer.from(buffer);

const isSameState = (a: Snapshot, b: Snapshot): boolean =>
  bytesOf(a.words).equals(bytesOf(b.words)) && bytesOf(a.cells).equals(bytesOf(b.cells));

/**
 * Gives a function that polls for a key, and gives 0 if there is none. If nothing at all changes from one poll to the
 * next, the program can only be waiting for a key. The run then stops until there is input, or ends with the input.
 */
export function keyboard(machine: Machine, console: Console): () => number {
  let misses = 0;
  let earlier: Snapshot | undefined;
  return () => {
    const key = console.read();
    misses = key < 0 ? (misses + 1) % PATIENCE : 0;
    if (misses === PATIENCE - 2) earlier = machine.save();
    if (misses === PATIENCE - 1 && earlier && isSameState(earlier, machine.save())) {
      machine.stop(key === END_OF_INPUT ? {reason: 'exit', status: 0} : {reason: 'input'});
    }
    return Math.max(key, 0);
  };
}
