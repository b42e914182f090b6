// The state of the chip, and the moves that its instructions are made of.
import {signed} from '../../core/language/decoding.js';
import {CallChain} from '../calls.js';
import type {Memory} from '../memory.js';
import {Flag, ModeBit, R, type Register, Word, ZERO} from '../registers.js';

export type Action = (cpu: Processor, step: Step) => void;

/** By mnemonic, or by the stem of those that end in a register. */
export type Actions = Readonly<Record<string, Action>>;

export const enum Addressing {
  /** A register plus a constant: direct, extended, relative, and most indexed forms. */
  Plain,
  Immediate,
  /** Also with an accumulator, or an increment. */
  Indexed,
  Indirect,
}

export const CLOSED = -1;

/** An instruction at its address, decoded and ready to run. */
export class Step {
  /** Its address, while the processor may come to it without leaving its loop. */
  openAt = CLOSED;
  /** The one that followed it last time. */
  successor: Step = this;
  /** Those that do not depend on what happens. */
  cycles = 0;
  /** The one that the mnemonic ends in, if any. It also gives the width of the operand. */
  register = ZERO;
  addressing = Addressing.Plain;
  /** An immediate operand, a mask, a postbyte of registers, or the flags under which a branch is taken. */
  value = 0;
  /** Every address is a register plus a constant, and then perhaps what the next two fields add. */
  base = Word.Zero;
  offset = 0;
  accumulator = ZERO;
  /** What is added to the base register. */
  increment = 0;

  /** `next` is the address after it. */
  constructor(
    readonly action: Action,
    readonly address: number,
    readonly next: number,
  ) {}
}

/** What is around the chip. */
export interface Board {
  /** Whether it has dealt with a `swi2` itself. */
  takesSystemCall(): boolean;
  onSync(): void;
  onModeChange(): void;
}

export const enum Wait {
  None,
  Sync,
  /** As after `cwai`, with the registers stacked. */
  Interrupt,
}

export class Processor {
  readonly words = new Uint16Array(Word.Count);
  readonly calls = new CallChain();
  /** The address of the instruction that is running, or ran last. */
  at = 0;
  /** The interrupts that have been raised and not taken. */
  pending = 0;
  wait = Wait.None;
  /** Cycles count down to the end of a slice, so that they stay small integers. */
  remaining = 0;
  private sliceEnd = 0;
  /** Where `subject` found its byte. */
  private subjectAddress = 0;

  constructor(
    readonly is6309: boolean,
    readonly memory: Memory,
    readonly board: Board,
  ) {
    this.words[Word.CC] = Flag.I | Flag.F;
  }

  get cycles(): number {
    return this.sliceEnd - this.remaining;
  }

  set cycles(count: number) {
    this.sliceEnd = count;
    this.remaining = 0;
  }

  spend(cycles: number): void {
    this.remaining -= cycles;
  }

  /** It never lengthens the slice, which a hook may just have ended. */
  refund(cycles: number): void {
    this.sliceEnd -= cycles;
  }

  startSlice(cycles: number): void {
    this.sliceEnd = this.cycles + (cycles | 0);
    // One count that V8 took for a fraction would make the field slow for good.
    this.remaining = cycles | 0;
  }

  /** `execute` comes back after the instruction at hand. */
  endSlice(): void {
    this.sliceEnd -= this.remaining;
    this.remaining = 0;
  }

  get isNative(): boolean {
    return (this.words[Word.MD] & ModeBit.Native) !== 0;
  }

  get({word, shift, mask}: Register): number {
    return (this.words[word] >> shift) & mask;
  }

  /** The value must fit. */
  set({word, shift, mask}: Register, value: number): void {
    this.words[word] = (this.words[word] & ~(mask << shift)) | (value << shift);
  }

  /** For any register and value, where a change to CC or MD may have consequences. */
  assign(register: Register, value: number): void {
    if (register === ZERO) return;
    const wasNative = this.isNative;
    this.set(register, value & register.mask);
    if (register === R.cc && this.pending !== 0) this.endSlice();
    if (this.isNative !== wasNative) this.board.onModeChange();
  }

  /** With its sign. */
  get q(): number {
    return (this.words[Word.D] << 16) | this.words[Word.W];
  }

  set q(value: number) {
    this.words[Word.D] = value >> 16;
    this.words[Word.W] = value;
  }

  get carry(): number {
    return this.words[Word.CC] & Flag.C;
  }

  /** Of the `affected` flags, sets those in `values` and clears the others. */
  flags(affected: number, values: number): void {
    this.words[Word.CC] = (this.words[Word.CC] & ~affected) | values;
  }

  /** The effective address. Ask once, since it may move a pointer. */
  address(step: Step): number {
    return step.addressing === Addressing.Plain
      ? (this.words[step.base] + step.offset) & 0xffff
      : this.indexedAddress(step);
  }

  /** The immediate value, or what is at the effective address. */
  operand(step: Step): number {
    return step.addressing === Addressing.Immediate ? step.value : this.stored(step);
  }

  private stored(step: Step): number {
    const address = this.address(step);
    return step.register.mask === 0xff ? this.memory.read(address) : this.memory.readWord(address);
  }

  /** What a one-operand instruction works on: its register, or else a byte of memory. */
  subject(step: Step): number {
    if (step.register.word !== Word.Zero) return this.get(step.register);
    return this.memory.read((this.subjectAddress = this.address(step)));
  }

  /** Puts a result where the subject was. */
  replace({register}: Step, value: number): void {
    if (register.word !== Word.Zero) this.set(register, value);
    else this.memory.write(this.subjectAddress, value);
  }

  private indexedAddress({base, offset, accumulator, increment, addressing}: Step): number {
    const address = (this.words[base] + offset + signed(this.get(accumulator), accumulator.bits)) & 0xffff;
    this.words[base] += increment;
    return addressing === Addressing.Indirect ? this.memory.readWord(address) : address;
  }
}
