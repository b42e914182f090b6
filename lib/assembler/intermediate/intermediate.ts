// What pass 1 leaves for pass 2: the bytes that are known, and records of all that is not.
import type {Fault} from '../../core/diagnostics/fault.js';
import type {Spool} from '../../core/storage/spool.js';
import type {Resolver} from '../../core/values/resolver.js';
import type {Value} from '../../core/values/sum.js';
import type {Explainer} from './explainer.js';
import type {Sink} from './fields.js';
import type {LineLog} from './line-log.js';
import type {Linkage} from './linkage.js';
import type {Sites} from './sites.js';
import type {SpanTable} from './span-table.js';

/**
 * A record starts with four integers: its kind, the number of known bytes since the record before,
 * a site, and the first of the things listed here. The rest follow.
 */
export const enum RecordKind {
  /** A field, its column, its value. Zeros hold its place among the known bytes. */
  FixUp,
  /** An instruction's span. */
  Span,
  /** A section, whether `org` was the cause, the address that holds from here on. */
  Move,
  /** Nothing, then a count of bytes that are skipped. */
  Reserve,
  /** A column, a count of bytes, their value. */
  Fill,
  /** The index of a task. */
  Task,
  /** Nothing more. Present only when something has to know which bytes a line gave. */
  LineEnd,
}

/** What a directive can do once every symbol and size is final. Faults go to the directive's line. */
export interface SecondPass extends Sink {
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
  /** How many bytes there are so far, and those since such a count. */
  readonly length: number;
  bytesSince(length: number): Uint8Array;
  setEntry(value: Value, column: number): void;
  beginModule(): void;
  /** Adds the CRC of the module, which ends at `size`. */
  endModule(size: number): void;
}

/** The rest of a rare directive's work. Common ones have a record of their own, which needs no memory. */
export type Task = (pass: SecondPass) => void;

export interface Intermediate {
  readonly code: Spool;
  readonly records: Spool;
  readonly tasks: readonly Task[];
  readonly sites: Sites;
  readonly spans: SpanTable;
  readonly resolver: Resolver;
  readonly explainer: Explainer;
  readonly linkage: Linkage;
  readonly log: LineLog | undefined;
  readonly lineCount: number;
}
