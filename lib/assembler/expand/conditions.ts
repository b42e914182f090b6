import {type Place, snapshot} from '../../core/diagnostics/place.js';

/** Which lines the conditionals let through. As in lwasm, a stray `else` or `endc` is no mistake. */
export class Conditions {
  /** The conditionals still waiting for their `endc`. */
  readonly unclosed: Place[] = [];
  /** 0 while lines are assembled; else how many `endc`s it takes to get back to that. */
  private skipDepth = 0;
  /** A macro's body is text, so the conditionals in a skipped one do not count. */
  inSkippedMacro = false;

  get skipping(): boolean {
    return this.skipDepth > 0;
  }

  open(line: Place): void {
    this.unclosed.push(snapshot(line));
    if (this.skipDepth > 0) this.skipDepth++;
  }

  skipBranch(): void {
    this.skipDepth = 1;
  }

  switchBranch(): void {
    if (this.skipDepth <= 1) this.skipDepth = 1 - this.skipDepth;
  }

  close(): void {
    this.unclosed.pop();
    if (this.skipDepth > 0) this.skipDepth--;
  }

  /** Forgets the conditionals that an early exit leaves behind. */
  closeDownTo(count: number): void {
    this.unclosed.length = Math.min(this.unclosed.length, count);
  }
}
