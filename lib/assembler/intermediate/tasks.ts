import type {Fault} from '../../core/diagnostics/fault.js';
import type {Resolver} from '../../core/values/resolver.js';
import type {Value} from '../../core/values/sum.js';
import type {Run} from '../run.js';
import type {Sink} from './fields.js';

/** `cycles(from,to)` or `stack(label)`. */
export interface CodeQuestion {
  readonly addresses: readonly Value[];
  /** Of the label that the first address starts with or, if there is none, of the question. */
  readonly stretch: number;
  /** The symbol that gets the answer. */
  readonly result: number;
  readonly column: number;
}

/** What a directive can do once every symbol and size is final. Faults go to the directive's line. */
export interface SecondPass extends Sink {
  readonly run: Run;
  readonly resolver: Resolver;
  /** Undefined, after a report, if the value is not a number. */
  constant(value: Value, column: number): number | undefined;
  /** Reports any mistake in an address. One that only the linker can know is no mistake. */
  checkAddress(address: Value): void;
  report(fault: Fault): void;
  /** Throws if this many more bytes would pass the limit on output. */
  makeRoom(count: number): void;
  bytes(bytes: Uint8Array): void;
  /** While muted, bytes take up addresses but are not output. */
  mute(isMuted: boolean): void;
  /** Counts the cycles between two addresses, once all the code is there. */
  countCycles(question: CodeQuestion): void;
  /** Likewise the most stack that a routine uses. */
  measureStack(question: CodeQuestion): void;
  /** Runs an action that may need such a result: after all the code if the source counts cycles, else now. */
  afterCycles(values: readonly Value[], action: (values: readonly Value[]) => void): void;
  /** The text of a final value, or undefined after a report. */
  shown(value: Value, isHex: boolean, column: number): string | undefined;
  print(text: string): void;
  mark(): void;
  bytesSinceMark(): Uint8Array;
  setEntry(value: Value, column: number): void;
  beginModule(): void;
  /** Adds the CRC of the module, which ends at `size`. */
  endModule(size: number): void;
}

export const TASKS: Task[] = [];

/** The rest of a directive's work. All that it needs of its line travels in the journal, so that it can spill. */
export class Task {
  readonly id = TASKS.push(this) - 1;

  constructor(readonly finish: (pass: SecondPass, values: readonly Value[], column: number, text: string) => void) {}
}
