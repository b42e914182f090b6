import {Fault} from '../core/diagnostics/fault.js';
import type {WarningPolicy} from '../core/diagnostics/warning-choice.js';
import {grouped} from '../core/text/text.js';
import type {LinkTerms} from '../core/values/link-terms.js';

/** What the stages before `format` need to know about the output format. */
export interface Target {
  readonly name: string;
  /** It carries an entry point, so the operand of `end` counts. */
  readonly hasEntryPoint?: boolean;
  /** Between `mod` and `emod`, reserved space has an address of its own. */
  readonly hasDataAddress?: boolean;
  readonly allowsSystemCalls?: boolean;
  /** A linker reads it: it has imports and exports, and no direct page is known. */
  readonly isObject?: boolean;
  /** Present if the format has sections. */
  readonly sections?: {
    /** The only names allowed, if any name will not do. */
    readonly names?: readonly string[];
    /** Why the format cannot carry this value in a field of this size, if it cannot. */
    readonly refusal: (
      terms: LinkTerms,
      size: number,
      sections: readonly {readonly name: string}[],
    ) => string | undefined;
  };
}

export interface Limits {
  readonly maxDepth: number;
  readonly maxExpansion: number;
  readonly maxOutput: number;
  readonly maxErrors: number;
}

export const DEFAULT_LIMITS: Limits = {maxDepth: 100_000, maxExpansion: 64 << 20, maxOutput: 1 << 30, maxErrors: 100};

export const MAX_INCLUDE_DEPTH = 256;
export const MAX_LINE_LENGTH = 1 << 20;
export const MAX_NESTING = 1000;

export const outputTooLarge = (limit: number): Fault =>
  new Fault('limit', `the output would be larger than the limit of ${grouped(limit)} bytes (--max-output)`).fatal();

export interface Define {
  readonly name: string;
  readonly value: number;
  /** Those in force where the definition stands among the flags. */
  readonly pragmas: number;
  /** The text that the value was taken from, if that is not wholly a number. */
  readonly doubtfulText?: string;
}

/** One of the files that are read in turn. */
export interface SourceName {
  /** As messages name it. */
  readonly name: string;
  /** As listings and dependency lists name it. Its includes are sought beside it. */
  readonly path: string;
}

/** What one run of the chain is to do. The command line and the library both make one. */
export interface Settings {
  readonly sources: readonly SourceName[];
  readonly target: Target;
  readonly outputName: string;
  /** What a tape calls the program. */
  readonly programName: string;
  readonly pragmas: number;
  readonly names6309: boolean;
  readonly defines: readonly Define[];
  readonly includeDirs: readonly string[];
  readonly limits: Limits;
  readonly warnings: WarningPolicy;
  readonly readsStandardInput: boolean;
  /** Stop after pass 1, and pass over mistakes: only the files read or the expanded text are wanted. */
  readonly scanOnly: boolean;
  readonly allowsMissingIncludes: boolean;
  /** For an editor: both passes run, whatever errors there are. */
  readonly goesOn: boolean;
  /** More jobs will follow in this process. */
  readonly isOneOfMany: boolean;
  /** Some warning of `--warn=flow` is wanted. Then the lines are logged, with their origins. */
  readonly checksFlow: boolean;
  /** A report needs every line. */
  readonly logsLines: boolean;
  /** It also needs the calls that led to each. */
  readonly logsOrigins: boolean;
  /** The expanded source is wanted. */
  readonly transcribes: boolean;
  /** A report needs every value that each `set` symbol has had. */
  readonly keepsVersions: boolean;
  /** SOURCE_DATE_EPOCH, for `dts` and `dtb`. Without it they give the local time now. */
  readonly epoch: string | undefined;
}
