// What is known of the stack at one point of one path through a routine.
import {Part} from '../../core/language/effects.js';
import {NO_NODE} from '../code/code.js';
import {ANY_FLAGS} from '../code/flag-cases.js';

/**
 * A depth counts the bytes that the routine has on the stack, so it starts at 0. Once S gets a value that cannot
 * be followed, depths go on from a fresh multiple of `FAR`, and only those that are near each other compare.
 */
export const FAR = 1 << 20;

export const isNear = (depth: number, other = 0): boolean => Math.abs(depth - other) < FAR / 2;

/** What a register or a word of the stack holds. Any other number is the address of the stack at that depth. */
export const enum Held {
  /** What the routine has worked out. */
  Result = -0x800000,
  /** What the caller had in that register. */
  Saved,
  ReturnAddress,
  /** The return address, changed: as a rule, to lie past data that follows the call. */
  MovedReturn,
}

export const isFrame = (held: number): boolean => held > Held.MovedReturn;
export const isReturn = (held: number): boolean => held === Held.ReturnAddress || held === Held.MovedReturn;

/** Bytes that were put on the stack together. `top` is the depth with them. */
export interface Slot {
  readonly top: number;
  readonly size: number;
  readonly register: number;
  readonly held: number;
  /** The instruction that made room for it, and the latest to write it. */
  readonly pusher: number;
  readonly writer: number;
  readonly below: Slot | undefined;
}

const RETURN_SLOT: Slot = {
  top: 0,
  size: 2,
  register: Part.PC,
  held: Held.ReturnAddress,
  pusher: NO_NODE,
  writer: NO_NODE,
  below: undefined,
};

/** Words under more slots than this are not followed. */
const REACH = 32;

const FOLLOWED: readonly number[] = [Part.D, Part.X, Part.Y, Part.U];

const NO_HOLDINGS: readonly number[] = FOLLOWED.map(() => Held.Result);

export class StackState {
  depth = 0;
  slots: Slot | undefined = RETURN_SLOT;
  /** The registers that no longer have what the caller gave. */
  changed: number = Part.None;
  /** Those of `FOLLOWED` that hold a return address or an address in the stack, and what each holds. */
  holders: number = Part.None;
  private holdings: readonly number[] = NO_HOLDINGS;
  /** The instruction that took the return address off the stack. */
  dropper: number = NO_NODE;
  /** The depth before it did. */
  droppedFrom = 0;
  /** Some instruction has treated the return address as a value of the routine's own. */
  misusesReturn = false;
  /** The cases that the flags can be in. */
  flags = ANY_FLAGS;

  copy(flags: number): StackState {
    const copy = new StackState();
    copy.depth = this.depth;
    copy.slots = this.slots;
    copy.changed = this.changed;
    copy.holders = this.holders;
    copy.holdings = this.holdings;
    copy.dropper = this.dropper;
    copy.droppedFrom = this.droppedFrom;
    copy.misusesReturn = this.misusesReturn;
    copy.flags = flags;
    return copy;
  }

  heldBy(register: number): number {
    if (register === Part.S) return this.depth;
    const index = this.holders & register ? FOLLOWED.indexOf(register) : -1;
    if (index >= 0) return this.holdings[index];
    return register & (this.changed | Part.PC) || register === Part.None ? Held.Result : Held.Saved;
  }

  /** For any register but S. */
  hold(register: number, held: number): void {
    this.forget(register);
    const index = isFrame(held) || isReturn(held) ? FOLLOWED.indexOf(register) : -1;
    if (index < 0) return;
    this.holders |= register;
    this.holdings = this.holdings.with(index, held);
  }

  forget(registers: number): void {
    this.changed |= registers;
    this.holders &= ~(registers & Part.D ? registers | Part.D : registers);
  }

  /** Some registers are worked out anew. One that held a return address, and is among the `sources`, still does. */
  rework(registers: number, sources: number): void {
    const carriers =
      this.holders & registers & sources &&
      FOLLOWED.filter((each) => each & registers & sources && isReturn(this.heldBy(each)));
    this.forget(registers);
    if (carriers) for (const register of carriers) this.hold(register, Held.MovedReturn);
  }

  push(size: number, register: number, held: number, pusher: number): void {
    this.depth += size;
    if (isReturn(held)) this.dropper = NO_NODE;
    this.slots = {top: this.depth, size, register, held, pusher, writer: pusher, below: this.slots};
  }

  moveTo(depth: number, node: number): void {
    if (depth > this.depth) return this.push(depth - this.depth, Part.None, Held.Result, node);
    if (depth < 0 && this.dropper === NO_NODE) [this.dropper, this.droppedFrom] = [node, this.depth];
    this.depth = depth;
    while (this.slots && this.slots.top - this.slots.size >= depth) this.slots = this.slots.below;
  }

  /** The slot that starts at a depth. */
  slotAt(top: number): Slot | undefined {
    let slot = this.slots;
    for (let left = REACH; slot && slot.top > top && left > 0; left--) slot = slot.below;
    return slot?.top === top ? slot : undefined;
  }

  /** Puts a word at a depth, or over the word there. */
  write(top: number, held: number, writer: number): void {
    const above: Slot[] = [];
    let below = this.slots;
    for (; below && below.top > top; below = below.below) if (above.push(below) > REACH) return;
    const pusher = (below?.top === top ? below : above.at(-1))?.pusher ?? NO_NODE;
    const register = below?.top === top && below.size === 2 ? below.register : Part.None;
    if (below?.top === top && below.size <= 2) ({below} = below);
    const word: Slot = {top, size: 2, register, held, pusher, writer, below};
    this.slots = above.reduceRight((under, slot) => ({...slot, below: under}), word);
  }
}
