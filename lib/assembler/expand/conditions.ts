import {Fault} from '../../core/diagnostics/fault.js';
import type {Place} from '../../core/diagnostics/place.js';
import type {Operation} from '../../core/language/operation.js';
import {Trait} from '../../core/language/traits.js';
import {grouped} from '../../core/text/text.js';

const MOST_OPEN = 2_000_000;

/** The conditionals on a value. */
export const VALUE_TESTS = new Map<string, (value: number) => boolean>([
  ['if', (value) => value !== 0],
  ['ifne', (value) => value !== 0],
  ['ifeq', (value) => value === 0],
  ['ifgt', (value) => value > 0],
  ['ifge', (value) => value >= 0],
  ['iflt', (value) => value < 0],
  ['ifle', (value) => value <= 0],
]);

/** Which lines the conditionals let through. As in lwasm, a stray `else` or `endc` is no mistake. */
export class Conditions {
  /** The conditionals still waiting for their `endc`. Those that one line of a repeat opens share a place. */
  readonly unclosed: Place[] = [];
  /** For each of them, whether it has had its `else`. */
  private readonly hasElse: boolean[] = [];
  /** 0 while lines are assembled; else how many `endc`s it takes to get back to that. */
  private skipDepth = 0;
  /** An `elseif` has ended the branch that was taken, so no later one can be. */
  private isDecided = false;
  /** A macro's body is text, so the conditionals in a skipped one do not count. */
  skippedMacros = 0;

  get skipping(): boolean {
    return this.skipDepth > 0;
  }

  /** An `else` here would act. */
  get isAtBranch(): boolean {
    return this.skipDepth <= 1;
  }

  get isFull(): boolean {
    return this.unclosed.length === MOST_OPEN;
  }

  get isAfterElse(): boolean {
    return this.hasElse[this.unclosed.length - 1];
  }

  /** Whether an operation acts although its line is skipped. */
  letsThrough(operation: Operation | undefined): boolean {
    const needed = this.skippedMacros > 0 ? Trait.OpensMacro | Trait.EndsMacro : Trait.Conditional;
    return operation !== undefined && (operation.traits & needed) !== 0;
  }

  /** It keeps `line`. */
  open(line: Place): void {
    const {unclosed} = this;
    if (this.isFull) {
      throw new Fault('limit', `conditionals nest deeper than the limit of ${grouped(MOST_OPEN)}`).fatal();
    }
    const latest = unclosed.length > 0 ? unclosed[unclosed.length - 1] : undefined;
    this.hasElse[unclosed.length] = false;
    unclosed.push(
      latest?.origin === line.origin && latest.number === line.number && latest.file === line.file ? latest : line,
    );
    if (this.skipDepth > 0) this.skipDepth++;
  }

  skipBranch(): void {
    this.skipDepth = 1;
  }

  /** For `else`. */
  takeOtherBranch(): void {
    if (this.unclosed.length > 0) this.hasElse[this.unclosed.length - 1] = true;
    this.switchBranch();
  }

  private switchBranch(): void {
    if (this.isAtBranch && !this.isDecided) this.skipDepth = 1 - this.skipDepth;
  }

  /** For `elseif`. Returns whether its test is to be made; if so, lines are let through meanwhile. */
  offerBranch(): boolean {
    const wasTaken = !this.skipping;
    this.switchBranch();
    this.isDecided ||= wasTaken;
    return !this.skipping;
  }

  close(): void {
    this.unclosed.pop();
    if (this.skipDepth > 0 && --this.skipDepth === 0) this.isDecided = false;
  }

  /** Forgets the conditionals that an early exit leaves behind. */
  closeDownTo(count: number): void {
    this.unclosed.length = Math.min(this.unclosed.length, count);
  }
}
