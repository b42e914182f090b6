// What pass 1 leaves for pass 2: the bytes that are known, and records of all that is not.
import type {Spool} from '../../core/storage/spool.js';
import type {Resolver} from '../../core/values/resolver.js';
import type {Explainer} from './explainer.js';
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
  /** A task, its column, its text, how many values it has, and those. */
  Task,
  /** The processor whose instructions follow, or `NOT_CODE`; then what a phase adds to their addresses, and the direct page. */
  Content,
  /** Nothing, then fleeting formulas that the next records may use. */
  Formulas,
  /** 1 if the log waits to hear how many bytes the line's records gave. With a site, the line's addresses are checked. */
  LineEnd,
}

export const NOT_CODE = -1;

export interface Intermediate {
  /** A conditional has settled the size of some line. */
  readonly settledEarly: boolean;
  readonly countsCycles: boolean;
  readonly code: Spool;
  readonly records: Spool;

  readonly sites: Sites;
  readonly spans: SpanTable;
  readonly resolver: Resolver;
  readonly explainer: Explainer;
  readonly linkage: Linkage;
  readonly log: LineLog | undefined;
  /** The expanded source, if that is wanted. */
  readonly transcript: Spool | undefined;
  readonly lineCount: number;
}
