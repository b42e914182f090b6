import type {Program} from '../assembler/emit/program.js';
import type {Diagnostic} from '../core/diagnostics/diagnostic.js';
import type {Statements} from './statements.js';
import type {Halt, Target} from './target.js';

/** A program on a target. */
export interface Debuggee {
  readonly target: Target;
  readonly program: Program;
  readonly statements: Statements;
  /** How it stands before anything has run. */
  readonly first: Halt;
  /** The name of the outermost frame, if it is known. */
  readonly root: string | undefined;
  /** Shows a message as the command would. */
  report(diagnostic: Diagnostic): void;
}
