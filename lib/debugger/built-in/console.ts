import type {RunOptions} from '../../cli/run/flags.js';
import type {Machine} from '../../machine/machine.js';
import {type Console, consoleFor, END_OF_INPUT, NO_INPUT_YET} from '../../machine/systems/console.js';
import type {Output} from '../output.js';

/**
 * A console for a machine that goes back and runs again. What the program has read comes again at the same cycle,
 * and what it has written is shown only once.
 */
export class ReplayingConsole implements Console {
  private readonly host: Console;
  private readonly typed: number[] = [];
  private taken = 0;
  private hasEnded = false;
  private hasPrompted = false;
  /** Each answer that the program has had, but for "nothing yet". */
  private readonly log: {readonly answer: number; cycles: number}[] = [];
  private shown = 0;
  private machine: Machine | undefined;
  /** How far the machine has got, which goes back with it. */
  private progress = {read: 0, written: 0};

  constructor(
    private readonly output: Output,
    options: Pick<RunOptions, 'binary' | 'usim'>,
  ) {
    const host: Console = {
      read: () =>
        this.taken < this.typed.length ? this.typed[this.taken++] : this.hasEnded ? END_OF_INPUT : NO_INPUT_YET,
      write: (byte, path) => output.byte(path === 2 ? 'stderr' : 'stdout', byte),
    };
    this.host = consoleFor(host, options);
  }

  follow(machine: Machine): void {
    this.machine = machine;
    machine.keep(this.progress);
  }

  /** Undefined ends the input. */
  type(text: string | undefined): void {
    if (text === undefined) this.hasEnded = true;
    else for (const byte of Buffer.from(text)) this.typed.push(byte);
  }

  /** The program has been here before, and its next input came by itself. */
  get hasInputAhead(): boolean {
    return this.progress.read < this.log.length;
  }

  prompt(): void {
    if (!this.hasPrompted) {
      this.output.note('The program waits for input. Type `>text` here for a line, or `>^D` for the end.');
    }
    this.hasPrompted = true;
  }

  read(): number {
    const {log, progress} = this;
    const {cycles} = this.machine as Machine;
    if (progress.read === log.length) {
      const answer = this.host.read();
      if (answer === NO_INPUT_YET) return answer;
      log.push({answer, cycles});
    }
    const entry = log[progress.read];
    if (cycles < entry.cycles) return NO_INPUT_YET;
    if (entry.answer !== END_OF_INPUT) progress.read++;
    return entry.answer;
  }

  write(byte: number, path: 1 | 2): void {
    if (++this.progress.written <= this.shown) return;
    this.shown++;
    this.host.write(byte, path);
  }

  /** What comes next is not what came before: unread input is there at once, and all output is new. */
  diverge(): void {
    const {cycles} = this.machine as Machine;
    for (const entry of this.log.slice(this.progress.read)) entry.cycles = Math.min(entry.cycles, cycles + 1);
    this.shown = this.progress.written;
  }
}
