import {NO_SPAN} from '../../core/values/span-sizes.js';
import {
  add,
  constantOf,
  NO_TERMS,
  subtract,
  Sum,
  type Terms,
  termsOf,
  Unknown,
  unknownOf,
  type Value,
  valueOf,
} from '../../core/values/sum.js';

const spansThrough = (span: number): number => unknownOf(Unknown.Spans, span);

/** The size of one span, given whether it continues the run of the span before. */
export function sizeOfSpan(span: number, continuesRun: boolean): Value {
  return new Sum(0, continuesRun ? [spansThrough(span), 1, spansThrough(span - 1), -1] : [spansThrough(span), 1]);
}

/** The location counter. An address is kept in two parts, so that the usual line only adds two integers. */
export class Location {
  private offset = 0;
  private base: Terms = NO_TERMS;
  private startOffset = 0;
  private startBase: Terms = NO_TERMS;
  private previousOffset = 0;
  private previousBase: Terms = NO_TERMS;
  private latestSpan: number = NO_SPAN;
  /** Between `phase` and `dephase`: what labels add to the real address. */
  phaseShift: Value | undefined = undefined;
  /** Inside an OS-9 module: the data address, which reserved space moves instead of the code address. */
  moduleData: Value | undefined = undefined;
  /** Outside one: what the data address adds to the code address. */
  dataShift: Value = 0;

  beginLine(): void {
    this.previousOffset = this.startOffset;
    this.startOffset = this.offset;
    if (this.previousBase === this.base && this.startBase === this.base) return;
    this.previousBase = this.startBase;
    this.startBase = this.base;
  }

  /** The address of the next byte. */
  get next(): Value {
    return valueOf(this.offset, this.base);
  }

  /** Where the line's bytes really go. */
  get lineStart(): Value {
    return valueOf(this.startOffset, this.startBase);
  }

  /** `*`, and the value of a label. */
  get here(): Value {
    return this.phaseShift === undefined ? this.lineStart : add(this.lineStart, this.phaseShift);
  }

  /** `.` */
  get data(): Value {
    return this.moduleData ?? add(this.lineStart, this.dataShift);
  }

  /** The data address at the start of the line before. */
  get previousData(): Value {
    return this.moduleData ?? add(valueOf(this.previousOffset, this.previousBase), this.dataShift);
  }

  advance(bytes: number): void {
    this.offset = (this.offset + bytes) | 0;
  }

  /** Whether `span` comes straight after the last one that this counter passed. */
  continuesRun(span: number): boolean {
    return this.latestSpan !== NO_SPAN && this.latestSpan === span - 1;
  }

  /** Returns the span's size. */
  passSpan(span: number): Value {
    const continuesRun = this.continuesRun(span);
    // The run's term was the last to be added, and stays so until the counter is moved.
    const base = continuesRun ? this.base.slice() : [...this.base, 0, 1];
    base[base.length - 2] = spansThrough(span);
    this.base = base;
    this.latestSpan = span;
    return sizeOfSpan(span, continuesRun);
  }

  /** The line itself moves too. A phase runs on undisturbed. */
  moveTo(address: Value): void {
    if (this.phaseShift !== undefined) this.phaseShift = subtract(this.here, address);
    this.offset = this.startOffset = constantOf(address);
    this.base = this.startBase = termsOf(address);
    this.latestSpan = NO_SPAN;
  }
}
