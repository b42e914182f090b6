// What passes between the server and its worker. Lines count from 0, and columns in UTF-16 units, as in the protocol.
import type {Diagnostic} from '../../core/diagnostics/diagnostic.js';

/** One assembly of the project. */
export interface Job {
  readonly args: readonly string[];
  readonly folder: string;
}

export interface Order {
  readonly number: number;
  readonly job: Job;
  /** What the open files would hold if they were saved, by their keys. */
  readonly unsaved: ReadonlyMap<string, Uint8Array>;
  /** The time for `dts`. It stands still, so that two runs can be compared. */
  readonly epoch: string;
  readonly wantsIndex: boolean;
  readonly checksFlow?: boolean;
}

export interface Verdict {
  /** Their files are full paths. */
  readonly diagnostics: readonly Diagnostic[];
  /** The keys of the files that were read or sought, each with the stamp that it had. */
  readonly stamps: ReadonlyMap<string, string>;
  /** The keys of the files that were read as source. */
  readonly read: ReadonlySet<string>;
  /** The same for two runs that give the same program, whatever its symbols are called. */
  readonly fingerprint: string;
}

export const errorsIn = ({diagnostics}: Pick<Verdict, 'diagnostics'>): Diagnostic[] =>
  diagnostics.filter(({severity}) => severity === 'error');

export interface Reply {
  readonly verdict?: Verdict;
  readonly index?: JobIndex;
  /** The run has gone past so many lines that others should not wait for it. */
  readonly isHuge?: boolean;
  readonly isDone?: boolean;
}

export type EntityKind =
  | 'label'
  | 'constant'
  | 'variable'
  | 'proc'
  | 'macro'
  | 'function'
  | 'parameter'
  | 'struct'
  | 'field'
  | 'section'
  | 'file'
  | 'unknown';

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
  /** The comment on the line of its definition. */
  remark?: string;
  /** Only a skipped branch defines it. */
  isDormant?: boolean;
  /** For a local macro: the one file that can call it, as the run names that. */
  home?: string;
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
  /** The call or the label that defines a pasted name, which does not stand there. */
  Maker,
  /** A definition in a skipped branch. */
  Dormant,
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
  /** 0 for a line that is skipped, only stored, or broken. */
  IsParsed,
  Width,
}

export const NO_VALUE = -0x80000000;

export type BlockKind = 'macro' | 'proc' | 'struct' | 'section' | 'branch' | 'repeat' | 'test';

/** Its lines include those that open and close it. */
export interface Block {
  readonly kind: BlockKind;
  readonly file: number;
  readonly first: number;
  readonly last: number;
}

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
  readonly blocks: readonly Block[];
  /** The lines that the job never assembles, without the conditionals around them. */
  readonly skipped: readonly Block[];
  /** The run stopped early, or was too long to index whole. */
  readonly isPartial: boolean;
}
