import type {Program} from '../assembler/emit/program.js';
import type {Diagnostic} from '../core/diagnostics/diagnostic.js';
import type {Atlas} from '../testing/atlas.js';
import type {Statements} from './statements.js';
import type {Halt, Target} from './target.js';

/** A target with a program in it. */
export interface Started {
  readonly target: Target;
  readonly atlas: Atlas;
  /** How it stands before anything has run. */
  readonly first: Halt;
  /** The name of the outermost frame, if it is known. */
  readonly root: string | undefined;
}

export interface Debuggee extends Started {
  readonly program: Program;
  readonly statements: Statements;
  /** Shows a message as the command would. */
  report(diagnostic: Diagnostic): void;
  /** Lets go of the target, which must stand still, and of the assembly. */
  close(): Promise<void>;
}
