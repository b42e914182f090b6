// What passes between the server and its worker. Lines count from 0, and columns in UTF-16 units, as in the protocol.
import type {Diagnostic} from '../../core/diagnostics/diagnostic.js';

/** One assembly of the project. */
export interface Job {
  readonly args: readonly string[];
  readonly folder: string;
  /** No batch file names it, so its format is a guess. */
  readonly isAlone: boolean;
}

export interface Order {
  readonly number: number;
  readonly job: Job;
  /** Unsaved text, by the keys of the files. */
  readonly texts: ReadonlyMap<string, string>;
  readonly wantsIndex: boolean;
}

export interface Verdict {
  /** Their files are full paths. */
  readonly diagnostics: readonly Diagnostic[];
  /** The full paths of the files that were read or sought, each with the stamp that it had. */
  readonly stamps: ReadonlyMap<string, string>;
  /** The same for two runs that give the same program, whatever its symbols are called. */
  readonly fingerprint: string;
}

export interface Reply {
  readonly verdict?: Verdict;
  readonly index?: JobIndex;
  readonly isDone?: boolean;
}

export type EntityKind =
  'label' | 'constant' | 'variable' | 'proc' | 'macro' | 'struct' | 'field' | 'section' | 'file' | 'unknown';

/** Something that has a name. */
export interface Entity {
  readonly name: string;
  kind: EntityKind;
  /** Of a local symbol; else `GLOBAL`. */
  scope: number;
  /** As a hover shows it. For a macro it is the parameters, and for a file the path. */
  value?: string;
  /** The comment above its definition. */
  comment?: string;
  /** For a field: its struct. */
  owner?: number;
  linkage?: 'import' | 'export';
  /** Somewhere its name is put together from pieces. */
  isPasted?: boolean;
}

/** The columns of `JobIndex.mentions`. */
export const enum MentionColumn {
  File,
  Line,
  From,
  To,
  Entity,
  /** The entity whose value belongs here: for `player.x` the whole, where `Entity` is one part. */
  Whole,
  Kind,
  Width,
}

export const enum MentionKind {
  Use,
  Definition,
  /** The call that defines a pasted name, which does not stand there. */
  Maker,
}

/** The columns of `JobIndex.lines`. A line that is assembled many times has the facts of the first. */
export const enum LineColumn {
  File,
  Line,
  Scope,
  Pragmas,
  /** An offset if `Section` is one. `NO_VALUE` here and in `Cycles` means none. */
  Address,
  Section,
  Size,
  Cycles,
  /** Where its bytes are in `JobIndex.code`, and how many are kept there. */
  CodeStart,
  CodeLength,
  Width,
}

export const NO_VALUE = -0x80000000;

/** The large parts are integers, which pass between threads cheaply. */
export interface JobIndex {
  readonly files: readonly string[];
  readonly entities: readonly Entity[];
  readonly mentions: Int32Array;
  readonly lines: Int32Array;
  readonly code: Uint8Array;
  readonly sections: readonly string[];
  /** By the row of a call in `lines`. */
  readonly expansions: ReadonlyMap<number, string>;
  /** The run stopped early, or was too long to index whole. */
  readonly isPartial: boolean;
}
