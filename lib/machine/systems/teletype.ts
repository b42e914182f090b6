import type {Machine} from '../machine.js';
import {type Console, END_OF_INPUT} from './console.js';

/** So many polls in vain lie between two looks at whether the program is idle. That is longer than a tick of a timer. */
const PATIENCE = 4096;

/**
 * The console of a program that polls. If it comes back to the very same state, with nothing read or printed, only a
 * key can make it do anything else. The run then stops until there is input, or ends with the input.
 */
export class Teletype {
  private readonly idleness: {misses: number; earlier: Buffer | undefined};

  constructor(
    private readonly machine: Machine,
    private readonly console: Console,
  ) {
    this.idleness = machine.keep({misses: 0, earlier: undefined});
  }

  /** Gives 0 if there is no key. */
  poll(): number {
    const key = this.console.read();
    if (key >= 0) {
      this.noteActivity();
    } else if (++this.idleness.misses % PATIENCE === 0 && this.isAsBefore()) {
      this.machine.stop(key === END_OF_INPUT ? {reason: 'exit', status: 0} : {reason: 'input'});
    }
    return Math.max(key, 0);
  }

  print(byte: number): void {
    this.noteActivity();
    this.console.write(byte, 1);
  }

  private noteActivity(): void {
    this.idleness.misses = 0;
    this.idleness.earlier = undefined;
  }

  private isAsBefore(): boolean {
    const {words, cells} = this.machine.save();
    const {earlier} = this.idleness;
    this.idleness.earlier = Buffer.concat([new Uint8Array(words.buffer), new Uint8Array(cells.buffer)]);
    return earlier?.equals(this.idleness.earlier) ?? false;
  }
}
