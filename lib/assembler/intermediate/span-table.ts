import type {Width} from '../../core/language/addressing.js';
import {INSTRUCTIONS} from '../../core/language/instructions.js';
import {IntTable} from '../../core/storage/int-table.js';
import {ValuePool} from '../../core/values/storage.js';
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
  Site,
  OperandColumn,
  Operand,
  /** An instruction's id, or `COUNTED`. */
  Instruction,
  /** An instruction's mode, postbyte and direct page, a byte each; or a count's `ifNegative`. */
  Details,
  /** An instruction's pragmas, or a count's `within`. */
  Context,
  Address,
  Mask,
  ChosenWidth,
  Width,
}

const COUNTED = -1;
const NO_MASK = -1;

/** What each span stands for. Its numbers are those of `SpanSizes`. */
export class SpanTable {
  private readonly rows = new IntTable(Column.Width);
  private readonly pool = new ValuePool();

  addInstruction(use: InstructionUse, site: number): void {
    const row = this.add(site, use.column, use.operand);
    const {cells} = this.rows;
    cells[row + Column.Instruction] = use.instruction.id;
    cells[row + Column.Details] = use.mode | (use.postbyte << 8) | (use.directPage << 16);
    cells[row + Column.Context] = use.pragmas;
    cells[row + Column.Address] = this.pool.put(use.address);
    cells[row + Column.Mask] = use.mask === undefined ? NO_MASK : this.pool.put(use.mask);
  }

  addCount({bytes, within, ifNegative, column}: Count, site: number): void {
    const row = this.add(site, column, bytes);
    const {cells} = this.rows;
    cells[row + Column.Instruction] = COUNTED;
    cells[row + Column.Details] = ifNegative ? NEGATIVE_COUNTS.indexOf(ifNegative) : NEGATIVE_COUNTS.length;
    cells[row + Column.Context] = within;
  }

  isInstruction(span: number): boolean {
    return this.cell(span, Column.Instruction) !== COUNTED;
  }

  loadInstruction(span: number, use: InstructionUse): InstructionUse {
    const details = this.cell(span, Column.Details);
    const mask = this.cell(span, Column.Mask);
    use.instruction = INSTRUCTIONS[this.cell(span, Column.Instruction)];
    use.mode = details & 0xff;
    use.postbyte = (details >> 8) & 0xff;
    use.directPage = details >> 16;
    use.pragmas = this.cell(span, Column.Context);
    use.isForced = false;
    use.column = this.cell(span, Column.OperandColumn);
    use.operand = this.pool.get(this.cell(span, Column.Operand));
    use.address = this.pool.get(this.cell(span, Column.Address));
    use.mask = mask === NO_MASK ? undefined : this.pool.get(mask);
    return use;
  }

  loadCount(span: number): Count {
    return {
      bytes: this.pool.get(this.cell(span, Column.Operand)),
      within: this.cell(span, Column.Context),
      ifNegative: NEGATIVE_COUNTS.at(this.cell(span, Column.Details)),
      column: this.cell(span, Column.OperandColumn),
    };
  }

  siteOf(span: number): number {
    return this.cell(span, Column.Site);
  }

  widthOf(span: number): Width {
    return this.cell(span, Column.ChosenWidth);
  }

  setWidth(span: number, width: Width): void {
    this.rows.cells[span * Column.Width + Column.ChosenWidth] = width;
  }

  private cell(span: number, column: Column): number {
    return this.rows.cells[span * Column.Width + column];
  }

  private add(site: number, column: number, operand: Value): number {
    const row = this.rows.add() * Column.Width;
    this.rows.cells[row + Column.Site] = site;
    this.rows.cells[row + Column.OperandColumn] = column;
    this.rows.cells[row + Column.Operand] = this.pool.put(operand);
    return row;
  }
}
