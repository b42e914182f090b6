import type {Fault} from '../diagnostics/fault.js';
import {Origin, type Place} from '../diagnostics/place.js';
import {Char} from '../text/characters.js';
import {byteString} from '../text/text.js';
import {Mode, Width} from './addressing.js';
import {NOTHING, type Operation} from './operation.js';
import {Pragma} from './pragmas.js';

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
  /** Has `pragma cc`. */
  ClearsCycles = 1 << 10,
  /** Starts with a line number. */
  Numbered = 1 << 11,
  /** An `org` that follows a line which the batch does not hold. */
  AfterOmitted = 1 << 12,
}

/** The text of a value, the comment that may be more of it, and the size of the field that it goes into. */
export interface Continuation {
  readonly cut: string;
  readonly rest: string;
  readonly bytes: number;
}

/** A warning that depends on symbols, and so has to wait until all are known. */
export interface Suspicion {
  readonly fault: Fault;
  /** It is due if all of these get defined. */
  readonly defined: readonly number[];
  /** And if nothing refers to this one. */
  readonly unused?: number;
  /** And if this gives a plausible value. */
  readonly continuation?: Continuation;
}

export const enum Role {
  Label,
  Use,
  /** In `export`, `import` or `ifdef`. */
  Name,
  /** The name of a macro being defined; `text` lists its parameters, and `subject` numbers it. */
  Macro,
  /** The arguments of a macro call; `subject` is the macro's number. */
  Call,
  /** The name of a function being defined; `subject` is its id, and `text` lists its parameters. */
  Function,
  /** The name in a call of one. */
  FunctionCall,
  /** One of its parameters, in the list or in the body; `subject` is its index. */
  Parameter,
  /** The name of a file; `text` is its path. */
  File,
  /** No text: earlier uses of the `set` symbol take its value here. */
  Pin,
  /** An operator that lwasm lacks, or its end; `text` says it in lwasm's way. */
  Respelling,
  /** An operand whose width the assembler has chosen. `subject` is that width. */
  ChosenWidth,
  /** The same for one whose width is open. `subject` is its span. */
  OpenWidth,
  /** No stretch: `text` is the line as it was before values were pasted into it. */
  Unpasted,
  /** No stretch: `text` is the line as it was up to the end of one `%[...]`, and `inner` has the notes on that. */
  Paste,
}

/** Something about a stretch of a line, for tools that rewrite or index a source. Columns count bytes from 0. */
export interface Note {
  readonly role: Role;
  readonly from: number;
  readonly to: number;
  /** A symbol, unless the role says otherwise. */
  readonly subject: number;
  readonly text?: string;
  readonly inner?: readonly Note[];
}

export const NO_LABEL = -1;
export const NO_POINT = -1;

/** Where in a line's `marks` the first one at or after a column is. */
export function firstMarkFrom(marks: readonly number[], column: number): number {
  let low = 0;
  for (let high = marks.length >> 1; low < high;) {
    const middle = (low + high) >> 1;
    if (marks[2 * middle] < column) low = middle + 1;
    else high = middle;
  }
  return 2 * low;
}

const NO_TEXT = Buffer.alloc(0);
const NO_ORIGIN = new Origin('source', '', undefined);

/** One line on its way through pass 1. Lines are reused: a stage copies what it keeps. */
export class Line implements Place {
  // Set by expand. Positions index `text`, where a line feed stands at `end`.
  text: Uint8Array = NO_TEXT;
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
  /** The branch points that `<` and `>` mean, and that a `!` label is. */
  pointBefore = 0;
  pointAfter = 0;
  ownPoint = 0;
  /**
   * For text that a modern macro's caller wrote: pairs of a column and what the character there meant to that
   * caller. That is a scope for `@`, `?` and `$`, and a branch point for `<` and `>`. A comma or blank has one if it lies inside one argument.
   */
  marks: number[] | undefined = undefined;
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
  faults: (Fault | Suspicion)[] | undefined = undefined;
  /** Kept only for a run that has a listener. */
  notes: Note[] | undefined = undefined;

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

  /** The scope of the name in [from, to), if it is local. That is where its last mark of a local was written. */
  scopeOf(from: number, to: number): number {
    return this.marks === undefined ? this.scope : this.markedScopeOf(from, to);
  }

  private markedScopeOf(from: number, to: number): number {
    for (let at = to - 1; at >= from; at--) {
      const code = this.text[at];
      if (
        code === Char.At ||
        code === Char.Question ||
        (code === Char.Dollar && !(this.pragmas & Pragma.DollarNotLocal))
      ) {
        return this.markAt(at) ?? this.scope;
      }
    }
    return this.scope;
  }

  markAt(at: number): number | undefined {
    const {marks, start} = this;
    if (marks === undefined) return undefined;
    const index = firstMarkFrom(marks, at - start);
    return index < marks.length && marks[index] === at - start ? marks[index + 1] : undefined;
  }

  /** Takes positions in `text`. */
  note(role: Role, from: number, to: number, subject: number, text?: string): void {
    this.notes?.push({role, from: from - this.start, to: to - this.start, subject, text});
  }

  warn(fault: Fault | Suspicion): void {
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
  /** Those before this one have been through pass 1 already, so that a question could be answered. */
  from: number;
  count: number;
}

/** The line after those that a batch holds, to be filled in. */
export function nextLineOf({lines, count}: Batch): Line {
  if (count === lines.length) lines.push(new Line());
  return lines[count];
}

/** Follows the last batch. */
export const END_OF_INPUT = Symbol('end of input');
