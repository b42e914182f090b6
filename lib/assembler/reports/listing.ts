import {cpuUnder, cyclesOf, systemCallCycles} from '../../core/language/cycles.js';
import {LineFlag} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {ByteWriter, MARGIN, Phrase} from '../../core/storage/byte-writer.js';
import {SpoolReader} from '../../core/storage/spool.js';
import {Char} from '../../core/text/characters.js';
import {byteString, hex, utf8ByteString} from '../../core/text/text.js';
import type {Piece} from '../../formats/format.js';
import type {Program} from '../emit/program.js';
import {type LoggedLine, Remark} from '../intermediate/line-log.js';
import {addressOf, finalValue, linesIn, written} from './lines.js';
import {inColumns} from './source-columns.js';
import {symbolTable} from './symbols.js';

export interface ListingStyle {
  /** Which symbols the table at the end shows. */
  readonly symbols: 'none' | 'global' | 'all';
  readonly fileNames: boolean;
  readonly tabs: number;
  /** Of label, opcode, operand and comment. With the opcode's at 0, lines stay as they are. */
  readonly columns: readonly number[];
}

export const DEFAULT_LISTING_STYLE: ListingStyle = {symbols: 'none', fileNames: true, tabs: 8, columns: []};

const BYTES_PER_ROW = 8;
/** Of the address and the bytes together. */
const CODE_WIDTH = 22;
const NAME_WIDTH = 17;
const CYCLES_WIDTH = 8;

const COUNTING = Pragma.Cycles | Pragma.CycleDetail | Pragma.CycleTotal;
const NO_WARNINGS: readonly string[] = [];

const isHidden = ({pragmas, length}: LoggedLine): boolean =>
  (pragmas & Pragma.NoListCode) !== 0 || ((pragmas & Pragma.NoList) !== 0 && length === 0);

export function* listing(program: Program, style: ListingStyle): Generator<Piece> {
  // Sorting takes a while, and so comes before any file is begun.
  const table = style.symbols === 'none' ? [] : symbolTable(program, style.symbols === 'all');
  const lister = new Lister(program, style);
  yield* written(lister.out, () => lister.writeNext());
  yield* table;
}

class Lister {
  readonly out = new ByteWriter();
  private readonly line: LoggedLine;
  /** Runs ahead over the lines that a `noexpand` call folds into its own. */
  private scout: LoggedLine | undefined = undefined;
  private readonly code: SpoolReader;
  private readonly counter = new CycleCounter();
  /** Lines before this one have been folded. */
  private nextShown = 0;
  /** The bytes of the latest line that still need rows. */
  private bytesLeft = 0;
  private listedName: string | undefined = undefined;
  private fileColumn = new Phrase('');

  constructor(
    private readonly program: Program,
    private readonly style: ListingStyle,
  ) {
    this.line = linesIn(program);
    this.code = new SpoolReader(program.image.bytes);
  }

  writeNext(): boolean {
    const {line, out} = this;
    if (this.bytesLeft > 0) return this.writeMoreBytes();
    if (!line.next()) return false;
    if (line.ordinal < this.nextShown || isHidden(line)) return true;
    this.writeWarnings(line);
    const length = line.flags & LineFlag.Folds ? this.foldedLength() : line.length;
    if (line.flags & LineFlag.Conditional && line.pragmas & Pragma.NoExpandCond) return true;

    const {code, style} = this;
    const shown = Math.min(length, BYTES_PER_ROW);
    code.skip(line.offset - code.position);
    const from = code.take(shown);
    this.bytesLeft = length - shown;
    out.reserve(MARGIN);
    const start = out.at;
    this.writeCode(from, from + shown);
    out.padTo(start + CODE_WIDTH);
    this.writePlace();
    if (line.flags & LineFlag.ClearsCycles) this.counter.total = 0;
    if (line.pragmas & COUNTING) out.text(this.counter.columnsFor(line, code.window.subarray(from, from + shown)));
    else out.padTo(out.at + CYCLES_WIDTH);

    out.reserve((line.end - line.start + 1) * (style.tabs || 1));
    if (style.columns[1] > 0) {
      out.text(
        inColumns(byteString(line.text, line.start, line.end), style.columns, !(line.flags & LineFlag.NoOperand)),
      );
    } else if (style.tabs > 0) {
      out.withTabsExpanded(line.text, line.start, line.end, style.tabs);
    } else {
      out.copy(line.text, line.start, line.end);
    }
    out.byte(Char.LineEnd);
    return true;
  }

  private writeWarnings({ordinal}: LoggedLine): void {
    const {listed} = this.program.run.reporter;
    if (listed.size === 0) return;
    for (const warning of listed.get(ordinal) ?? NO_WARNINGS) this.out.text(`Warning: ${utf8ByteString(warning)}\n`);
  }

  /** It also writes the warnings of the folded lines. */
  private foldedLength(): number {
    const {line} = this;
    const scout = (this.scout ??= linesIn(this.program));
    let {length} = line;
    while (scout.ordinal <= line.ordinal) if (!scout.next()) return length;
    for (let more = true; more && scout.folds > line.folds; more = scout.next()) {
      length += scout.length;
      this.nextShown = scout.ordinal + 1;
      this.writeWarnings(scout);
    }
    return length;
  }

  private writeMoreBytes(): true {
    const {out, code} = this;
    const count = Math.min(this.bytesLeft, BYTES_PER_ROW);
    const from = code.take(count);
    this.bytesLeft -= count;
    out.text('     ');
    out.hexBytes(code.window, from, from + count);
    out.byte(Char.LineEnd);
    return true;
  }

  private writeCode(from: number, to: number): void {
    const {line, out, program} = this;
    const {remark, remarkValue} = line;
    const labelsAddress = (line.flags & LineFlag.Labelled) !== 0 && !line.ownsLabel;
    if (from === to && !labelsAddress && (finalValue(program, line, line.size) ?? 0) < 1) {
      if (remark !== Remark.None) out.text(REMARKS[remark]?.(finalValue(program, line, remarkValue)) ?? '');
      return;
    }
    const isData = remark === Remark.DataAddress || remark === Remark.ModuleData;
    out.hexWord((isData ? finalValue(program, line, remarkValue) : addressOf(program, line)) ?? -1);
    out.byte(remark === Remark.ModuleData ? Char.Dot : Char.Space);
    out.hexBytes(this.code.window, from, to);
  }

  private writePlace(): void {
    const {line, out} = this;
    if (line.listedName !== this.listedName && this.style.fileNames) {
      const name = (this.listedName = line.listedName).replace(/^.{7}:(?=.)/, '').slice(-NAME_WIDTH);
      this.fileColumn = new Phrase(`(${name.padStart(NAME_WIDTH)}):`);
    }
    out.phrase(this.fileColumn);
    out.decimal(line.listedNumber, 5);
    out.byte(Char.Space);
  }
}

const word = (value: number | undefined): string => hex((value ?? -1) & 0xffff, 4);

const REMARKS: Readonly<Partial<Record<Remark, (value: number | undefined) => string>>> = {
  [Remark.SymbolValue]: (value) => `     ${value === undefined ? '????' : word(value)}`,
  [Remark.DirectPage]: (value) => `     ${hex(value ?? 0, 2)}`,
  [Remark.StructOffset]: (value) => `${word(value)}s`,
};

class CycleCounter {
  total = 0;

  columnsFor(line: LoggedLine, bytes: Buffer): string {
    const {pragmas} = line;

    const isCounted = (pragmas & (Pragma.Cycles | Pragma.CycleDetail)) !== 0;
    const cycles =
      line.remark === Remark.SystemCall
        ? systemCallCycles(cpuUnder(pragmas))
        : line.instruction && cyclesOf(line.instruction, line.mode, cpuUnder(pragmas), bytes);
    let count = '';
    if (cycles && isCounted) {
      const {base, extra, showsExtra, isLeast} = cycles;
      const figure =
        (pragmas & Pragma.CycleDetail && showsExtra ? `${base}+${extra}` : base + extra) + (isLeast ? '+?' : '');
      count = pragmas & Pragma.Only6809 ? `[${figure}]` : `(${figure})`;
      this.total += base + extra;
    }
    const total = pragmas & Pragma.CycleTotal ? String(cycles ? this.total : '').padEnd(CYCLES_WIDTH) : '';
    return count.padEnd(CYCLES_WIDTH) + total;
  }
}
