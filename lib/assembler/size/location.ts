import type {Resolver} from '../../core/values/resolver.js';
import {add, constantOf, NO_TERMS, subtract, type Terms, termsOf, type Value, valueOf} from '../../core/values/sum.js';

/** The location counter. An address is kept in two parts, so that the usual line only adds two integers. */
export class Location {
  offset = 0;
  base: Terms = NO_TERMS;
  startOffset = 0;
  startBase: Terms = NO_TERMS;
  private previousOffset = 0;
  private previousBase: Terms = NO_TERMS;

  /** Between `phase` and `dephase`: what labels add to the real address. */
  phaseShift: Value | undefined = undefined;
  /** Inside an OS-9 module: the data address, which reserved space moves instead of the code address. */
  moduleData: Value | undefined = undefined;
  /** Outside one: what the data address adds to the code address. */
  dataShift: Value = 0;

  constructor(private readonly resolver: Resolver) {}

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

  /** Does what `beginLine` and `advance` would for several lines, of which the last starts at `start`. */
  passTo(start: number, offset: number): void {
    this.startOffset = start;
    this.offset = offset;
    if (this.startBase !== this.base) this.startBase = this.base;
  }

  /** The line itself moves too. A phase runs on undisturbed. */
  moveTo(address: Value): void {
    const {resolver} = this;
    if (this.phaseShift !== undefined) this.phaseShift = resolver.shortened(subtract(this.here, address));
    const short = resolver.shortened(address);
    this.offset = this.startOffset = constantOf(short);
    this.base = this.startBase = termsOf(short);
  }
}
