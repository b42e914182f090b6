// A program's instructions, and the ways from each to the next. A *node* is an instruction's index in source order.
import type {Decoded} from '../../core/language/decoding.js';
import {Control, type Effects, effectsOf, Part} from '../../core/language/effects.js';
import {type Instruction, INSTRUCTIONS} from '../../core/language/instructions.js';
import {type Access, accessOf} from '../../core/language/operand-effects.js';
import type {Passage} from './passages.js';

export const NO_NODE = -1;

export const enum Mark {
  Labelled = 1 << 0,
  /** A branch or jump leads here. */
  Joined = 1 << 1,
  Called = 1 << 2,
  /** The instruction before leads here. */
  Reached = 1 << 3,
  /** A linker fills in its operand, or the program writes over it. */
  Uncertain = 1 << 4,
  /** Spelled with `fcb` or the like. */
  HandMade = 1 << 5,
  /** What follows it in memory is data, or reserved space. */
  BeforeData = 1 << 6,
  /** A conditional branch whose outcome is always the same. */
  AlwaysTaken = 1 << 7,
  NeverTaken = 1 << 8,
  /** It loads the address of a labelled instruction. */
  LoadsCode = 1 << 9,
  /** By an `export` line. */
  Exported = 1 << 10,
}

export const ENTERED = Mark.Labelled | Mark.Joined | Mark.Called;

export class Code {
  count = 0;
  /** Some jump or call goes where a register or memory says. */
  hasComputedJumps = false;
  /** Where in the image's bytes each starts. */
  readonly offsets: Int32Array;
  readonly lengths: Uint8Array;
  readonly forms: Uint8Array;
  readonly postbytes: Uint8Array;
  /** The immediate, address or offset. */
  readonly values: Int32Array;
  /** Sets of `Part`, with those of the operand. */
  readonly reads: Int32Array;
  readonly writes: Int32Array;
  readonly controls: Uint8Array;
  readonly marks: Uint16Array;
  /** The node that follows in memory, unless control cannot get there. */
  readonly nexts: Int32Array;
  /** Of a branch, jump or call, where that is known. */
  readonly targets: Int32Array;
  private readonly ids: Uint16Array;
  private readonly passageNumbers: Int32Array;
  /** For every sixteenth offset, the first node from there on, as far as there are nodes. */
  private readonly firsts: Int32Array;
  private firstCount = 0;
  private readonly access: Access = {reads: 0, writes: 0};

  constructor(
    readonly passages: readonly Passage[],
    readonly bytes: Uint8Array,
    capacity: number,
  ) {
    this.offsets = new Int32Array(capacity);
    this.lengths = new Uint8Array(capacity);
    this.forms = new Uint8Array(capacity);
    this.postbytes = new Uint8Array(capacity);
    this.values = new Int32Array(capacity);
    this.reads = new Int32Array(capacity);
    this.writes = new Int32Array(capacity);
    this.controls = new Uint8Array(capacity);
    this.marks = new Uint16Array(capacity);
    this.nexts = new Int32Array(capacity);
    this.targets = new Int32Array(capacity);
    this.ids = new Uint16Array(capacity);
    this.passageNumbers = new Int32Array(capacity);
    this.firsts = new Int32Array((bytes.length >> 4) + 1);
  }

  add(offset: number, passage: number, instruction: Instruction, decoded: Decoded): number {
    const node = this.count++;
    const {form, postbyte, value} = decoded;
    while (this.firstCount <= offset >> 4) this.firsts[this.firstCount++] = node;
    this.offsets[node] = offset;
    this.passageNumbers[node] = passage;
    this.ids[node] = instruction.id;
    this.lengths[node] = decoded.length;
    this.forms[node] = form;
    this.postbytes[node] = postbyte;
    this.values[node] = value;
    this.nexts[node] = this.targets[node] = NO_NODE;
    this.setEffects(node, instruction, decoded);
    return node;
  }

  nodeAt(offset: number): number {
    const node = this.countBefore(offset);
    return node < this.count && this.offsets[node] === offset ? node : NO_NODE;
  }

  /** The node that has a byte, other than as its first. */
  nodeAround(offset: number): number {
    const node = this.countBefore(offset) - 1;
    return node >= 0 && offset < this.endOf(node) ? node : NO_NODE;
  }

  /** The node that leads straight to this one, if nothing else can. */
  onlyBefore(node: number): number {
    return node > 0 && !(this.marks[node] & ENTERED) && this.nexts[node - 1] === node ? node - 1 : NO_NODE;
  }

  endOf(node: number): number {
    return this.offsets[node] + this.lengths[node];
  }

  instructionOf(node: number): Instruction {
    return INSTRUCTIONS[this.ids[node]];
  }

  nameOf(node: number): string {
    return this.instructionOf(node).names[0];
  }

  /** Those of its mnemonic alone. */
  effectsOf(node: number): Effects {
    return effectsOf(this.instructionOf(node)) as Effects;
  }

  passageOf(node: number): Passage {
    return this.passages[this.passageNumbers[node]];
  }

  /** As labels have it. */
  addressOf(node: number): number {
    const {run} = this.passageOf(node);
    return run.address + this.offsets[node] - run.offset;
  }

  addressAfter(node: number): number {
    return this.addressOf(node) + this.lengths[node];
  }

  private countBefore(offset: number): number {
    if (offset < 0) return 0;
    let node = offset >> 4 < this.firstCount ? this.firsts[offset >> 4] : this.count;
    while (node < this.count && this.offsets[node] < offset) node++;
    return node;
  }

  private setEffects(node: number, instruction: Instruction, decoded: Decoded): void {
    const {reads, writes} = accessOf(decoded, this.access);
    const byOperand = instruction.syntax === 'systemStack' ? Control.Return : Control.Jump;
    this.reads[node] = reads;
    this.writes[node] = writes;
    this.controls[node] = writes & Part.PC ? byOperand : this.effectsOf(node).control;
  }
}
