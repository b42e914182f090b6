import type {Fault} from '../diagnostics/fault.js';
import {Origin, type Place} from '../diagnostics/place.js';
import {byteString} from '../text/text.js';
import {Mode, Width} from './addressing.js';
import {NOTHING, type Operation} from './operation.js';

export const enum LineFlag {
  /** Has a label, other than a branch point. */
  Labelled = 1 << 0,
  /** Has `!` as its label. */
  BranchPoint = 1 << 1,
  /** Skipped, or stored in a macro: its label defines nothing. */
  Inactive = 1 << 2,
  /** A conditional or a skipped line, which `noexpandcond` hides from the listing. */
  Conditional = 1 << 3,
  /** Has done its work once macros are expanded, so `--preprocess` leaves it out. */
  Consumed = 1 << 4,
  /** Calls a `noexpand` macro. */
  Folds = 1 << 5,
  /** What follows the opcode is a comment. */
  NoOperand = 1 << 6,
  /** Has an error, so later stages leave it alone. */
  Broken = 1 << 7,
  /** The opcode follows `??`, so it is not a macro. */
  NoMacro = 1 << 8,
  /** The label is known to be a valid symbol. */
  LabelChecked = 1 << 9,
}

export const NO_LABEL = -1;

const NO_ORIGIN = new Origin('source', '', undefined);

/** One line on its way through pass 1. Lines are reused: a stage copies what it keeps. */
export class Line implements Place {
  // Set by expand. Positions index `text`, where a line feed stands at `end`.
  text: Uint8Array = Buffer.alloc(0);
  start = 0;
  end = 0;
  file = '';
  number = 0;
  origin: Origin = NO_ORIGIN;
  /** How many lines came before it, counting expansions. */
  ordinal = 0;
  /** Its number as a listing shows it. */
  listedNumber = 0;
  scope = 0;
  pragmas = 0;
  flags = 0;
  labelStart = 0;
  labelEnd = 0;
  nameStart = 0;
  nameEnd = 0;
  /** The opcode's key in a `NameTable`. */
  nameKey = 0;
  operandStart = 0;
  operation: Operation = NOTHING;
  /** Found by an early stage and reported by size, which keeps messages in source order. */
  faults: Fault[] | undefined = undefined;

  // Set by tokenize.
  /** The symbol that the label names. */
  label: number = NO_LABEL;
  mode: Mode = Mode.Fixed;
  width: Width = Width.Auto;
  postbyte = 0;
  /** Where the line's operands start on the tape, and how many there are. */
  firstOperand = 0;
  operandCount = 0;
  /** An operand that is no expression: a string's bytes, a name, a message. */
  word = '';

  pointAt(text: Uint8Array, start: number, end: number): void {
    // To store a new object in an old one costs the collector's barrier, and the text is seldom another.
    if (this.text !== text) this.text = text;
    this.start = start;
    this.end = end;
  }

  warn(fault: Fault): void {
    (this.faults ??= []).push(fault);
  }

  fail(fault: Fault): void {
    this.warn(fault);
    this.flags |= LineFlag.Broken;
  }

  labelText(): string {
    return byteString(this.text, this.labelStart, this.labelEnd);
  }

  nameText(): string {
    return byteString(this.text, this.nameStart, this.nameEnd);
  }

  /** The rest of the line from the operand on, comment included. */
  operandText(): string {
    return byteString(this.text, this.operandStart, this.end);
  }

  get labelColumn(): number {
    return this.labelStart - this.start;
  }

  get nameColumn(): number {
    return this.nameStart - this.start;
  }

  get operandColumn(): number {
    return this.operandStart - this.start;
  }
}

/** What travels between the stages of pass 1: the first `count` of `lines`. */
export interface Batch {
  readonly lines: Line[];
  count: number;
}

/** Follows the last batch. */
export const END_OF_INPUT = Symbol('end of input');
