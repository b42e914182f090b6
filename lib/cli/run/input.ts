import fs from 'node:fs';
import {Fault} from '../../core/diagnostics/fault.js';
import {isNotReady, pause} from '../../core/host/descriptors.js';
import {errorCode, reasonFor} from '../../core/host/host.js';
import {END_OF_INPUT, NO_INPUT_YET} from '../../machine/systems/console.js';
import {restoreStreams} from '../own-process.js';

const CHUNK = 64 << 10;
/** A read in vain costs as much as this many polls. */
const POLLS_PER_MISS = 256;
const LONGEST_PAUSE = 16;
const [CTRL_C, CTRL_D] = [3, 4];

/** Standard input, read without waiting. It is left alone until the program asks for it. */
export class Input {
  failure: Fault | undefined = undefined;
  private readonly buffer = Buffer.allocUnsafeSlow(CHUNK);
  private at = 0;
  private end = 0;
  private isOpen = false;
  private isRaw = false;
  private hasEnded = false;
  private pollsToSkip = 0;

  /** `wantsKeys` is for a program that must get each key of a terminal at once, with no echo. */
  constructor(private readonly wantsKeys: boolean) {}

  read(): number {
    if (this.at === this.end && --this.pollsToSkip < 0) this.fill();
    if (this.at < this.end) return this.buffer[this.at++];
    return this.hasEnded ? END_OF_INPUT : NO_INPUT_YET;
  }

  /** A raw terminal is read even if the program has stopped asking, since Ctrl-C may be there. */
  betweenSlices(): void {
    if (this.isRaw) this.fill();
    this.pollsToSkip = 0;
  }

  /** Until there is input, or its end. */
  wait(): void {
    for (let delay = 1; this.fill(), this.at === this.end && !this.hasEnded && !this.failure; delay *= 2) {
      pause(Math.min(delay, LONGEST_PAUSE) / 4);
    }
  }

  close(): void {
    if (this.isRaw) process.stdin.setRawMode(false);
  }

  /** Making Node's stream for a pipe or terminal is what stops its descriptor from blocking. */
  private open(): void {
    this.isOpen = true;
    if (fs.fstatSync(0).isFile()) return;
    restoreStreams();
    this.isRaw = process.stdin.isTTY && this.wantsKeys;
    if (this.isRaw) process.stdin.setRawMode(true);
  }

  private fill(): void {
    if (this.hasEnded && !this.isRaw) return;
    // Keys that overflow the buffer are lost, as on any machine.
    if (this.at === this.end || this.end === CHUNK) this.at = this.end = 0;
    try {
      if (!this.isOpen) this.open();
      const count = fs.readSync(0, this.buffer, this.end, CHUNK - this.end, null);
      this.hasEnded ||= count === 0;
      this.end += this.isRaw ? this.keysIn(this.buffer.subarray(this.end, this.end + count)) : count;
    } catch (error) {
      if (isNotReady(error)) this.pollsToSkip = POLLS_PER_MISS;
      else if (errorCode(error) === 'EOF') this.hasEnded = true;
      else this.failure = new Fault('cannot-read', `cannot read standard input: ${reasonFor(error)}`);
    }
  }

  /** Does what a terminal that is not raw does with two of its keys. Gives the count of those for the program. */
  private keysIn(keys: Buffer): number {
    if (keys.includes(CTRL_C)) {
      this.close();
      process.kill(process.pid, 'SIGINT');
    }
    this.hasEnded ||= keys.includes(CTRL_D);
    return this.hasEnded ? Math.max(keys.indexOf(CTRL_D), 0) : keys.length;
  }
}
