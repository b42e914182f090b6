import {Width} from '../../core/language/addressing.js';
import {INSTRUCTIONS} from '../../core/language/instructions.js';
import {IntTable} from '../../core/storage/int-table.js';
import {SHORT_READ, type Spool, SpoolReader} from '../../core/storage/spool.js';
import {readValue, writeValue} from '../../core/values/storage.js';
import type {Value} from '../../core/values/sum.js';
import type {InstructionUse} from './encoding.js';

const NEGATIVE_COUNTS = ['negative-reservation', 'negative-block', 'negative-fill'] as const;

/** A line whose size is an expression. */
export interface Count {
  readonly bytes: Value;
  /** A section whose own address is to be taken as 0, or `NO_SECTION`. */
  readonly within: number;
  /** Undefined if the directive checks for itself. */
  readonly ifNegative: (typeof NEGATIVE_COUNTS)[number] | undefined;
  readonly column: number;
}

const enum Column {
  /** Where the rest is in the spool, in units of four bytes. */
  Record,
  /** The chosen width of an instruction, or `COUNTED`. */
  ChosenWidth,
  Width,
}

const COUNTED: number = -1;
const HAS_MASK = 1 << 24;

/** What each span stands for. Its numbers are those of `SpanSizes`. */
export class SpanTable {
  private readonly rows = new IntTable(Column.Width);
  private readonly reader: SpoolReader;

  constructor(private readonly spool: Spool) {
    this.reader = new SpoolReader(spool, 0, SHORT_READ);
  }

  addInstruction(use: InstructionUse, site: number): void {
    const {spool} = this;
    const details = use.mode | (use.postbyte << 8) | (use.directPage << 16) | (use.mask === undefined ? 0 : HAS_MASK);
    this.add(Width.Auto);
    spool.fourInts(site, use.column, use.instruction.id, details);
    spool.int(use.pragmas);
    writeValue(spool, use.operand);
    writeValue(spool, use.address);
    if (use.mask !== undefined) writeValue(spool, use.mask);
  }

  addCount({bytes, within, ifNegative, column}: Count, site: number): void {
    this.add(COUNTED);
    this.spool.fourInts(
      site,
      column,
      within,
      ifNegative ? NEGATIVE_COUNTS.indexOf(ifNegative) : NEGATIVE_COUNTS.length,
    );
    writeValue(this.spool, bytes);
  }

  isInstruction(span: number): boolean {
    return this.widthOf(span) !== COUNTED;
  }

  loadInstruction(span: number, use: InstructionUse): InstructionUse {
    const reader = this.open(span);
    reader.skip(4);
    use.column = reader.int();
    use.instruction = INSTRUCTIONS[reader.int()];
    const details = reader.int();
    use.mode = details & 0xff;
    use.postbyte = (details >> 8) & 0xff;
    use.directPage = (details >> 16) & 0xff;
    use.pragmas = reader.int();
    use.isForced = false;
    use.operand = readValue(reader);
    use.address = readValue(reader);
    use.mask = details & HAS_MASK ? readValue(reader) : undefined;
    return use;
  }

  loadCount(span: number): Count {
    const reader = this.open(span);
    reader.skip(4);
    return {
      column: reader.int(),
      within: reader.int(),
      ifNegative: NEGATIVE_COUNTS.at(reader.int()),
      bytes: readValue(reader),
    };
  }

  siteOf(span: number): number {
    return this.open(span).int();
  }

  widthOf(span: number): Width {
    return this.rows.cells[span * Column.Width + Column.ChosenWidth];
  }

  setWidth(span: number, width: Width): void {
    this.rows.cells[span * Column.Width + Column.ChosenWidth] = width;
  }

  private open(span: number): SpoolReader {
    return this.reader.seek(this.rows.cells[span * Column.Width + Column.Record] * 4);
  }

  private add(width: number): void {
    const span = this.rows.add();
    this.rows.cells[span * Column.Width + Column.Record] = this.spool.length / 4;
    this.setWidth(span, width);
  }
}
