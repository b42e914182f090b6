import type {Spool} from '../../core/storage/spool.js';
import type {Format, Loadable} from '../../formats/format.js';
import type {Intermediate} from '../intermediate/intermediate.js';
import type {Run} from '../run.js';
import type {Target} from '../settings.js';
import type {Relocations} from './relocations.js';

/** What pass 2 gives: everything that formats and reports draw on. */
export interface Program
  extends
    Loadable,
    Pick<Intermediate, 'resolver' | 'linkage' | 'sites' | 'log' | 'transcript' | 'spans' | 'settledEarly'> {
  readonly run: Run;
  /** The section that `entry` counts from, if any. */
  readonly entrySection: number;
  readonly relocations: Relocations;
  /** For the log: how many bytes pass 2 added to each line that has some. */
  readonly lateBytes: Spool | undefined;
}

/** A format that the assembler can write. */
export type OutputFormat = Format<Program> & Target;
