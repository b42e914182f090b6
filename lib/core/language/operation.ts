import type {Instruction} from './instructions.js';
import {Trait} from './traits.js';

/** Only the stage that runs a step knows its arguments. */
type OpaqueStep = (stage: never, line: never) => void;

/** What a mnemonic or directive does, whatever it is called. */
export interface Behaviour {
  readonly traits?: number;
  /** Pragmas that must all be in force for the names to exist. */
  readonly requires?: number;
  readonly instruction?: Instruction;
  /** The size of each item that it gives or reserves, if that is more than a byte. */
  readonly unit?: number;
  readonly expand?: OpaqueStep;
  /** A step that rows share may bring the traits of what it reads. */
  readonly parse?: OpaqueStep & {readonly traits?: number};
  readonly size?: OpaqueStep;
}

/** A definition under one of its names. All have one shape, which keeps the per-line code fast. */
export class Operation {
  readonly traits: number;
  readonly requires: number;
  readonly instruction: Instruction | undefined;
  readonly unit: number;
  readonly expand: OpaqueStep | undefined;
  readonly parse: OpaqueStep | undefined;
  readonly size: OpaqueStep | undefined;
  /** What the name means when `requires` is not met. */
  otherwise: Operation | undefined = undefined;

  constructor(
    readonly name: string,
    definition: Behaviour,
  ) {
    this.traits = (definition.traits ?? Trait.None) | (definition.parse?.traits ?? Trait.None);
    this.requires = definition.requires ?? 0;
    this.instruction = definition.instruction;
    this.unit = definition.unit ?? 1;
    this.expand = definition.expand;
    this.parse = definition.parse;
    this.size = definition.size;
  }
}

/** For a line that later stages need not act on, apart from its label. */
export const NOTHING = new Operation('', {});
