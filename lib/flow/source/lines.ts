// The lines behind the bytes. A line is known by its number in the log, and bytes by their offset in the image.
import type {FinishedCode} from '../../assembler/emit/finished-code.js';
import {type LineLog, LoggedLine} from '../../assembler/intermediate/line-log.js';
import {type Place, placeText} from '../../core/diagnostics/place.js';
import {NO_LABEL} from '../../core/language/line.js';
import {readable} from '../../core/text/text.js';
import {Column, LineKind, LITERAL, type Witness} from './witness.js';

const NOWHERE = -1;

export class Lines {
  private readonly log: LineLog;
  private readonly cells: Int32Array;
  /** Where the bytes of each line start, or would. One more ends the last. */
  private readonly offsets: Int32Array;
  private readonly numbers: Int32Array;
  private readonly files: Int32Array;
  /** By symbol, one more than the offset that it labels. */
  private readonly labelled: Int32Array;
  private latest = 0;

  constructor(
    private readonly program: FinishedCode,
    readonly witness: Witness,
  ) {
    const {count, cells} = witness.lines;
    this.log = program.log as LineLog;
    this.cells = cells;
    this.offsets = new Int32Array(count + 1);
    this.numbers = new Int32Array(count);
    this.files = new Int32Array(count);
    this.labelled = new Int32Array(program.run.symbols.names.count);
    this.readLog();
  }

  offsetOf(line: number): number {
    return this.offsets[line];
  }

  /** The line that gave a byte. The checks ask in rising order, so the search starts at the latest answer. */
  lineAt(offset: number): number {
    const {offsets} = this;
    let [low, high] = [offsets[this.latest] <= offset ? this.latest : 0, offsets.length - 1];
    if (low + 16 < high && offsets[low + 16] > offset) high = low + 16;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (offsets[middle] <= offset) low = middle;
      else high = middle;
    }
    return (this.latest = low);
  }

  forEachLabelled(action: (offset: number) => void): void {
    for (const offset of this.labelled) if (offset > 0) action(offset - 1);
  }

  offsetOfLabel(symbol: number): number {
    return symbol < 0 ? NOWHERE : this.labelled[this.program.run.symbols.canonical(symbol)] - 1;
  }

  /** What the operand of the instruction at an offset labels, if it is one symbol. */
  offsetNamedAt(offset: number): number {
    return this.offsetOfLabel(this.cell(this.lineAt(offset), Column.Operand));
  }

  /** The same for a label of a module with a base added, as in `jmp base+label`. */
  offsetInSumAt(offset: number): number {
    const {moduleSymbols} = this.witness;
    const reference = moduleSymbols?.referenceOf(moduleSymbols.operands.get(this.lineAt(offset)) ?? []);
    return reference?.area === 'code' ? this.offsetOfLabel(reference.symbol) : NOWHERE;
  }

  isLiteralAt(offset: number): boolean {
    return this.cell(this.lineAt(offset), Column.Operand) === LITERAL;
  }

  /** The last label for an offset, unless it is a `!`. */
  labelAt(offset: number): string | undefined {
    const {symbols} = this.program.run;
    for (let line = this.lineAt(offset); line >= 0 && this.offsets[line] === offset; line--) {
      const label = this.cell(line, Column.Label);
      if (label !== NO_LABEL && !symbols.isBranchPoint(label)) return readable(symbols.names.nameOf(label));
    }
    return undefined;
  }

  /** Text is data, and so are numbers with a label, which only an opcode that skips has for another reason. */
  isData(from: number, to: number, maySkip: boolean): boolean {
    for (let line = this.lineAt(from); this.offsets[line] < to; line++) {
      if (this.offsets[line + 1] > this.offsets[line] && this.cell(line, Column.Kind) === LineKind.Other) return true;
    }
    const skips = maySkip && this.offsets[this.lineAt(from) + 1] === from + 1;
    return !skips && this.labelAt(from) !== undefined;
  }

  /** As notes name a place. */
  placeTextAt(offset: number): string {
    const line = this.lineAt(offset);
    return placeText({file: this.log.sites.files.get(this.files[line]), number: this.numbers[line]});
  }

  /** `offsets` are in rising order. */
  *placesAt(offsets: readonly number[]): Generator<Place> {
    const logged = new LoggedLine(this.log, undefined);
    for (const offset of offsets) {
      const ordinal = this.lineAt(offset);
      while (logged.ordinal < ordinal) logged.next();
      const {file, number, pragmas, start, end} = logged;
      const text = Buffer.from(logged.text.subarray(start, end));
      yield {
        file,
        number,
        origin: this.log.sites.loadOrigin(logged.origin),
        ordinal,
        pragmas,
        text,
        start: 0,
        end: text.length,
      };
    }
  }

  private cell(line: number, column: Column): number {
    return this.cells[line * Column.Width + column];
  }

  private readLog(): void {
    const {symbols} = this.program.run;
    const logged = new LoggedLine(this.log, this.program.lateBytes);
    let [file, fileNumber] = ['', 0];
    while (logged.next()) {
      const {ordinal: line, offset} = logged;
      if (logged.file !== file) fileNumber = this.log.sites.files.numberOf((file = logged.file));
      this.offsets[line] = offset;
      this.numbers[line] = logged.number;
      this.files[line] = fileNumber;
      const label = this.cell(line, Column.Label);
      const reserves = logged.length === 0 && logged.size !== 0;
      if (reserves) this.cells[line * Column.Width + Column.Label] = NO_LABEL;
      else if (label !== NO_LABEL) this.labelled[symbols.canonical(label)] = offset + 1;
    }
    this.offsets[this.numbers.length] = logged.offset + logged.length;
  }
}
