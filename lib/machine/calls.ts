import {ADDRESS_SPACE} from '../core/language/addressing.js';

export interface Frame {
  /** The instruction that called, or that an interrupt came before. */
  readonly site: number;
  readonly routine: number;
  /** S on entry, where the way back lies. */
  readonly stack: number;
  readonly isInterrupt: boolean;
}

/** A stack that starts at the end of memory has 0 for its top. */
const heightOf = (stack: number): number => stack || ADDRESS_SPACE;

/**
 * The routines that have been entered and not left. A frame lasts until S is above it at a call or a return,
 * which copes with code that drops its return address, or returns to its caller's caller.
 */
export class CallChain {
  private chain: Frame[] = [];

  get depth(): number {
    return this.chain.length;
  }

  /** The outermost is at 0. */
  at(index: number): Frame {
    return this.chain[index];
  }

  /** Innermost first. */
  frames(): Frame[] {
    return this.chain.toReversed();
  }

  enter(site: number, routine: number, stack: number, isInterrupt: boolean): void {
    this.leave(heightOf(stack) + 1);
    this.chain.push({site, routine, stack, isInterrupt});
  }

  /** `stack` is S after a return. */
  leave(stack: number): void {
    const {chain} = this;
    while (chain.length > 0 && heightOf(chain[chain.length - 1].stack) < heightOf(stack)) chain.pop();
  }

  /** Takes what `frames` gave. */
  restore(frames: readonly Frame[]): void {
    this.chain = frames.toReversed();
  }
}
