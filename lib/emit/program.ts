import type {Run} from '../run.js';
import type {Intermediate} from '../size/intermediate.js';
import type {Spool} from '../storage/spool.js';
import type {Value} from '../values/sum.js';
import type {Image} from './image.js';
import type {Relocation} from './relocations.js';

/** What pass 2 gives: everything that formats and reports draw on. */
export interface Program extends Pick<Intermediate, 'resolver' | 'linkage' | 'sites' | 'log'> {
  readonly run: Run;
  readonly image: Image;
  /** A number, unless the format has sections. */
  readonly entry: Value;
  readonly relocations: readonly Relocation[];
  /** With a log: how many of the image's bytes each line gave. */
  readonly lineLengths: Spool | undefined;
}
