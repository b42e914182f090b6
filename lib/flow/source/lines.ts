// The lines behind the bytes. A line is known by its number in the log, and bytes by their offset in the image.
import type {FinishedCode} from '../../assembler/emit/finished-code.js';
import type {LineLog} from '../../assembler/intermediate/line-log.js';
import {countWhile} from '../../core/collections/search.js';
import {type Spool, SpoolReader} from '../../core/storage/spool.js';
import {readable} from '../../core/text/text.js';
import type {SymbolTable} from '../../core/values/symbols.js';
import {Places} from './places.js';
import {Column, Operand, type Witness} from './witness.js';

const NOWHERE = -1;
/** The checks mostly ask about a line this soon after the last. */
const NEARBY = 16;

export class Lines {
  readonly places: Places;
  private readonly symbols: SymbolTable;
  private readonly count: number;
  /** The witness's, with each count of bytes turned into the offset where they start, and a last row for the end. */
  private readonly cells: Int32Array;
  /** By symbol, one more than the offset that it labels. */
  private readonly labelled: Int32Array;
  private latest = 0;

  constructor(
    {run, log, lateBytes}: FinishedCode,
    readonly witness: Witness,
  ) {
    this.symbols = run.symbols;
    this.places = new Places(log as LineLog);
    this.count = witness.lines.add();
    this.cells = witness.lines.cells;
    this.labelled = new Int32Array(run.symbols.names.count);
    this.addUp(new SpoolReader(lateBytes as Spool));
    const {labels} = witness;
    for (let i = 0; i < labels.count; i += 2) {
      this.labelled[run.symbols.canonical(labels.cells[i + 1])] = this.offsetOf(labels.cells[i]) + 1;
    }
  }

  offsetOf(line: number): number {
    return this.cells[line * Column.Width + Column.Bytes];
  }

  /** The line that gave a byte. */
  lineAt(offset: number): number {
    let low = this.offsetOf(this.latest) <= offset ? this.latest : 0;
    let high = low + NEARBY < this.count && this.offsetOf(low + NEARBY) > offset ? low + NEARBY : this.count;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.offsetOf(middle) <= offset) low = middle;
      else high = middle;
    }
    return (this.latest = low);
  }

  placeTextAt(offset: number): string {
    return this.places.textOf(this.lineAt(offset));
  }

  forEachLabelled(action: (offset: number) => void): void {
    const {labels} = this.witness;
    for (let i = 0; i < labels.count; i += 2) action(this.offsetOf(labels.cells[i]));
  }

  offsetOfLabel(symbol: number): number {
    return symbol < 0 ? NOWHERE : this.labelled[this.symbols.canonical(symbol)] - 1;
  }

  /** The operand of the instruction at an offset, if that is one symbol; else negative. */
  symbolAt(offset: number): number {
    return this.operandOf(this.lineAt(offset));
  }

  /** What that symbol labels. */
  offsetNamedAt(offset: number): number {
    return this.offsetOfLabel(this.symbolAt(offset));
  }

  /** The same for a label of a module with a base added, as in `jmp base+label`. */
  offsetInSumAt(offset: number): number {
    const {moduleSymbols} = this.witness;
    const reference = moduleSymbols?.referenceOf(moduleSymbols.operands.get(this.lineAt(offset)) ?? []);
    return reference?.area === 'code' ? this.offsetOfLabel(reference.symbol) : NOWHERE;
  }

  isLiteralAt(offset: number): boolean {
    return this.symbolAt(offset) === Operand.Literal;
  }

  /** The last label for an offset, unless that is a `!`. */
  labelAt(offset: number): string | undefined {
    const {cells, count} = this.witness.labels;
    const before = countWhile({length: count / 2}, (_, i) => this.offsetOf(cells[2 * i]) <= offset);
    const [line, label] = cells.subarray(2 * before - 2, 2 * before);
    const isThere = before > 0 && this.offsetOf(line) === offset && !this.symbols.isBranchPoint(label);
    return isThere ? readable(this.symbols.names.nameOf(label)) : undefined;
  }

  /** Text is data. So are numbers with a label, but for a lone opcode that skips the next instruction. */
  isData(from: number, to: number, maySkip: boolean): boolean {
    const first = this.lineAt(from);
    for (let line = first; this.offsetOf(line) < to; line++) {
      if (this.offsetOf(line + 1) > this.offsetOf(line) && this.operandOf(line) === Operand.None) return true;
    }
    return !(maySkip && this.offsetOf(first + 1) === from + 1) && this.labelAt(from) !== undefined;
  }

  private operandOf(line: number): number {
    return this.cells[line * Column.Width + Column.Operand];
  }

  private addUp(lateBytes: SpoolReader): void {
    const {cells, count} = this;
    const {lateLines} = this.witness;
    for (let i = 0; i < lateLines.count; i++) {
      cells[lateLines.cells[i] * Column.Width + Column.Bytes] += lateBytes.int();
    }
    for (let line = 0, offset = 0; line <= count; line++) {
      const bytes = cells[line * Column.Width + Column.Bytes];
      cells[line * Column.Width + Column.Bytes] = offset;
      offset += bytes;
    }
  }
}
