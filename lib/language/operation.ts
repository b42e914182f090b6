import type {Instruction} from './instructions.js';
import type {Line} from './line.js';

export const enum Trait {
  None = 0,
  /** Still acts in a skipped branch. */
  Conditional = 1 << 0,
  /** Needs symbol values, so every earlier line must be sized first. */
  Asks = 1 << 1,
  /** Takes its label as a name, not as an address. */
  OwnsLabel = 1 << 2,
  /** Not one of lwasm's: a user's macro or struct of the same name wins. */
  YieldsToUser = 1 << 3,
  EndsMacro = 1 << 4,
  OpensRepeat = 1 << 5,
  EndsRepeat = 1 << 6,
  AllowedInStruct = 1 << 7,
  Only6309 = 1 << 8,
  Only6809 = 1 << 9,
}

/** What one stage does with a line. The stage passes itself. */
export type Step<Stage> = (stage: Stage, line: Line) => void;

/** A row of a table of mnemonics or directives. */
export interface Definition<Expander = never, Scanner = never, Sizer = never> {
  readonly names: readonly string[];
  readonly traits?: number;
  /** Pragmas that must all be in force for the names to exist. */
  readonly requires?: number;
  readonly instruction?: Instruction;
  readonly expand?: Step<Expander>;
  readonly parse?: Step<Scanner>;
  readonly size?: Step<Sizer>;
}

/** A definition under one of its names. All have one shape, which keeps the per-line code fast. */
export class Operation {
  readonly traits: number;
  readonly requires: number;
  readonly instruction: Instruction | undefined;
  readonly expand: Step<never> | undefined;
  readonly parse: Step<never> | undefined;
  readonly size: Step<never> | undefined;
  /** What the name means when `requires` is not met. */
  otherwise: Operation | undefined = undefined;

  constructor(
    readonly name: string,
    definition: Omit<Definition, 'names'>,
  ) {
    this.traits = definition.traits ?? Trait.None;
    this.requires = definition.requires ?? 0;
    this.instruction = definition.instruction;
    this.expand = definition.expand;
    this.parse = definition.parse;
    this.size = definition.size;
  }
}

/** For a line that later stages need not act on, apart from its label. */
export const NOTHING = new Operation('', {});
