// What one instruction does to the stack, and to the registers that point into it or hold a return address.
import {Form} from '../../core/language/decoding.js';
import {Part} from '../../core/language/effects.js';
import {destinationIn, indexPartsOf, sizeOf, sourceIn, STACKED} from '../../core/language/operand-effects.js';
import {type Code, Mark} from '../code/code.js';
import {FAR, Held, isFrame, isReturn, type StackState} from './stack-state.js';

const REGISTERS = Part.Q | Part.X | Part.Y | Part.U | Part.S | Part.V | Part.DP;
const BOTH_ACCUMULATORS = 0x06;
const MOST_BASES = 1000;

const moved = (held: number, bytes: number): number =>
  isFrame(held) ? held - bytes : isReturn(held) && bytes !== 0 ? Held.MovedReturn : isReturn(held) ? held : Held.Result;

export class Stepper {
  private bases = 0;

  constructor(private readonly code: Code) {}

  /** For `puls` with PC, it does all but pull PC. */
  step(state: StackState, node: number): void {
    const {code} = this;
    const writes = code.writes[node];
    if (!((code.reads[node] | writes) & (Part.S | state.holders))) return void (state.changed |= writes);
    const {pushes} = code.effectsOf(node);
    const name = code.nameOf(node);
    if (name === 'pshs') this.pushList(state, node);
    else if (name === 'puls') this.pullList(state, node);
    else if (code.forms[node] === Form.Indexed) this.index(state, node);
    else if (name === 'tfr' || name === 'exg') this.transfer(state, node, name === 'exg');
    else if (pushes > 0) state.push(pushes, Part.W, state.heldBy(Part.W), node);
    else if (pushes < 0) this.pull(state, node, Part.W);
    else this.compute(state, node, writes);
  }

  /** For an indexed operand, as in `jsr [,s++]`. */
  stepPointer(state: StackState, node: number): void {
    const {pointer, step} = indexPartsOf(this.code.postbytes[node]);
    if (step !== 0) this.assign(state, node, pointer, moved(state.heldBy(pointer), step));
  }

  /** S has a value that cannot be followed. */
  lose(state: StackState): void {
    this.bases = (this.bases % MOST_BASES) + 1;
    state.depth = this.bases * FAR;
  }

  private pushList(state: StackState, node: number): void {
    const list = this.code.postbytes[node];
    for (let bit = STACKED.length - 1; bit >= 0; bit--) {
      const register = registerAt(list, bit);
      if (register !== Part.None) state.push(sizeOf(register), register, state.heldBy(register), node);
    }
  }

  private pullList(state: StackState, node: number): void {
    const list = this.code.postbytes[node];
    for (let bit = 0; bit < STACKED.length - 1; bit++) {
      const register = registerAt(list, bit);
      if (register !== Part.None) this.pull(state, node, register);
    }
  }

  private pull(state: StackState, node: number, register: number): void {
    const slot = state.slotAt(state.depth);
    const size = sizeOf(register);
    const held = slot?.size === size ? slot.held : Held.Result;
    state.moveTo(state.depth - size, node);
    state.hold(register, held);
    if (held === Held.Saved && slot?.register === register) state.changed &= ~register;
  }

  private assign(state: StackState, node: number, register: number, held: number): void {
    if (register !== Part.S) state.hold(register, held);
    else if (isFrame(held)) state.moveTo(held, node);
    else this.lose(state);
  }

  private transfer(state: StackState, node: number, isExchange: boolean): void {
    const postbyte = this.code.postbytes[node];
    const [from, to] = [sourceIn(postbyte), destinationIn(postbyte)];
    const [given, taken] =
      sizeOf(from) === sizeOf(to) ? [state.heldBy(from), state.heldBy(to)] : [Held.Result, Held.Result];
    this.assign(state, node, to, given);
    if (isExchange) this.assign(state, node, from, taken);
  }

  private compute(state: StackState, node: number, writes: number): void {
    const reads =
      this.code.effectsOf(node).reads | (this.code.forms[node] === Form.Registers ? this.code.reads[node] : 0);
    state.rework(writes & ~Part.S, reads);
    if (writes & Part.S) this.lose(state);
  }

  private index(state: StackState, node: number): void {
    const {code} = this;
    const {pointer, accumulator, step, isIndirect} = indexPartsOf(code.postbytes[node]);
    const {reads, writes} = code.effectsOf(node);
    const base = state.heldBy(pointer);
    const isFixed = accumulator === Part.None && !(code.marks[node] & Mark.Uncertain);
    const address = isFixed
      ? moved(base, step < 0 ? step : code.values[node])
      : isReturn(base)
        ? Held.MovedReturn
        : Held.Result;
    const isOnStack = isFrame(address) && !isIndirect;
    const source = reads & REGISTERS;
    const stored = reads & Part.Memory ? undefined : state.heldBy(source);
    const loaded = isOnStack ? state.slotAt(address) : undefined;

    if (step < 0 && pointer === Part.S && writes & Part.Memory) {
      return state.push(-step, source, sizeOf(source) === -step ? (stored ?? Held.Result) : Held.Result, node);
    }
    this.stepPointer(state, node);
    if (code.instructionOf(node).syntax === 'indexed') {
      return this.assign(state, node, writes & REGISTERS, isIndirect ? Held.Result : address);
    }
    const isWord = sizeOf((reads | writes) & REGISTERS) === 2;
    const atReturn = isOnStack && (address === 0 || address === -1) && state.dropper < 0;
    if (atReturn && !(isWord && address === 0)) state.misusesReturn = true;
    if (isOnStack && writes & Part.Memory) {
      if (isWord) state.write(address, stored ?? Held.Result, node);
      else if (atReturn) state.write(0, reads & Part.Memory ? Held.MovedReturn : Held.Result, node);
    } else if (reads === Part.Memory && isWord) {
      this.assign(state, node, writes & REGISTERS, loaded?.size === 2 ? loaded.held : Held.Result);
    } else {
      this.compute(state, node, writes);
    }
  }
}

/** A and B together count as D, at the bit of A. */
function registerAt(list: number, bit: number): number {
  if (!(list & (1 << bit))) return Part.None;
  const isPair = (list & BOTH_ACCUMULATORS) === BOTH_ACCUMULATORS && (1 << bit) & BOTH_ACCUMULATORS;
  return !isPair ? STACKED[bit] : STACKED[bit] === Part.A ? Part.D : Part.None;
}
