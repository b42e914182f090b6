import type {Line} from './line.js';
import type {Behaviour} from './operation.js';

/** What one stage does with a line. The stage passes itself. */
export type Step<Stage> = (stage: Stage, line: Line) => void;

/** A row of a table of mnemonics or directives. */
export interface Definition<Expander = never, Scanner = never, Sizer = never> extends Behaviour {
  readonly names: readonly string[];
  readonly expand?: Step<Expander>;
  readonly parse?: Step<Scanner>;
  readonly size?: Step<Sizer>;
}
