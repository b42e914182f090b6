// What is debugged: the built-in processor, or a machine behind a GDB stub.
import type {Diagnostic} from '../core/diagnostics/diagnostic.js';
import type {Place} from '../core/diagnostics/place.js';
import type {RegisterName} from '../machine/registers.js';

export type Access = 'read' | 'write' | 'readWrite';

export interface Watch {
  readonly address: number;
  readonly size: number;
  readonly access: Access;
}

/** Where a moving target stops by itself. */
export interface Traps {
  readonly addresses: ReadonlySet<number>;
  readonly watches: readonly Watch[];
}

export const NO_TRAPS: Traps = {addresses: new Set(), watches: []};

export type Halt =
  /** At an instruction: after a step or an interruption, or in a trap. */
  | {readonly kind: 'arrived'; readonly touched: readonly Watch[]}
  /** Interrupted where nothing is new: while it waited for input, or searched the past. */
  | {readonly kind: 'idle'}
  /** For a reason of its own. */
  | {readonly kind: 'stopped'; readonly why?: string}
  | {readonly kind: 'fault'; readonly diagnostic: Diagnostic; readonly address: number; readonly place?: Place}
  | {readonly kind: 'exited'; readonly status: number};

export const ARRIVED: Halt = {kind: 'arrived', touched: []};

/** A call that has not returned. */
export interface Call {
  /** The instruction that made it. */
  readonly site: number;
  /** Where it went, if that is known. */
  readonly routine: number | undefined;
  /** Where its return address lies. */
  readonly stack: number;
}

/** The registers, of which a 6809 lacks some. */
export type RegisterValues = Readonly<Record<RegisterName, number>>;

export interface Target {
  readonly is6309: boolean;
  /** The kinds of watch that it can set. */
  readonly accesses: readonly Access[];
  /** Each of these is absent where the target lacks it. */
  readonly history?: Past;
  cycles?(): number;
  /** Undefined ends the input. */
  type?(text: string | undefined): void;

  // These need a target that stands still.
  registers(): Promise<RegisterValues>;
  setRegister(name: RegisterName, value: number): Promise<void>;
  read(address: number, count: number): Promise<Uint8Array>;
  write(address: number, bytes: Uint8Array): Promise<void>;
  /** Innermost first. */
  calls(): Promise<Call[]>;
  /** Neither stops for a trap at the address where it starts. */
  step(traps: Traps): Promise<Halt>;
  run(traps: Traps): Promise<Halt>;
  close(): Promise<void>;

  /** Makes a run, or a journey into the past, end soon. */
  interrupt(): void;
}

/** What a journey into the past looks for. */
export interface Quest {
  readonly traps: Traps;
  /** Asked wherever the target was in a trap, with the target standing there. */
  accepts(touched: readonly Watch[]): Promise<boolean>;
  /** If given, it is asked at every instruction. `depth` counts the calls under way. */
  isGoal?: (address: number, depth: number) => boolean;
}

export interface Past {
  /** Goes back to the latest moment that the quest looks for, or else stops at the earliest that is known. */
  rewind(quest: Quest): Promise<Halt>;
}

/** On a CoCo or a Dragon, reading a device from here on may change it. So that is done only when the user asks. */
export const DEVICES = 0xff00;

export const wordIn = (bytes: Uint8Array, at = 0): number => (bytes[at] << 8) | bytes[at + 1];
