import {LineFlag} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {SpoolReader} from '../../core/storage/spool.js';
import {hex, hexBytes, utf8ByteString, withTabsExpanded} from '../../core/text/text.js';
import type {Program} from '../emit/program.js';
import {type LoggedLine, Remark} from '../intermediate/line-log.js';
import {cyclesOf} from './cycles.js';
import {type AssembledLine, assembledLines, finalValue} from './lines.js';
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
const MARGIN = 22;
const NAME_WIDTH = 17;
const CYCLES_WIDTH = 8;

/** A line that is shown, with the bytes and warnings of any lines folded into it. */
interface Entry {
  readonly line: LoggedLine;
  readonly text: string;
  readonly offset: number;
  length: number;
  readonly warnings: string[];
}

const isHidden = ({line, length}: AssembledLine): boolean =>
  (line.pragmas & Pragma.NoListCode) !== 0 || ((line.pragmas & Pragma.NoList) !== 0 && length === 0);

function* entries(program: Program): Generator<Entry> {
  const {listed} = program.run.reporter;
  let entry: Entry | undefined;
  for (const assembled of assembledLines(program)) {
    const {line, offset, length} = assembled;
    const warnings = listed.get(line.ordinal) ?? [];
    if (entry && entry.line.flags & LineFlag.Folds && line.folds > entry.line.folds) {
      entry.length += length;
      entry.warnings.push(...warnings);
      continue;
    }
    if (entry) yield entry;
    entry = isHidden(assembled)
      ? undefined
      : {line, text: line.text.toString('latin1'), offset, length, warnings: [...warnings]};
  }
  if (entry) yield entry;
}

export function* listing(program: Program, style: ListingStyle): Generator<string> {
  const reader = new SpoolReader(program.image.bytes);
  const counter = new CycleCounter();
  for (const {line, text, offset, length, warnings} of entries(program)) {
    for (const warning of warnings) yield `Warning: ${utf8ByteString(warning)}\n`;
    if (line.flags & LineFlag.Conditional && line.pragmas & Pragma.NoExpandCond) continue;
    reader.skip(offset - reader.position);
    const bytes = reader.bytes(Math.min(length, BYTES_PER_ROW));
    const hasOperand = !(line.flags & LineFlag.NoOperand);
    const source =
      style.columns[1] > 0 ? inColumns(text, style.columns, hasOperand) : withTabsExpanded(text, style.tabs);
    yield `${margin(program, line, bytes)}${place(line, style)}${counter.columnsFor(line, bytes)}${source}\n`;
    for (let done = BYTES_PER_ROW; done < length; done += BYTES_PER_ROW) {
      yield `     ${hexBytes(reader.bytes(Math.min(length - done, BYTES_PER_ROW)))}\n`;
    }
  }
  if (style.symbols !== 'none') yield* symbolTable(program, style.symbols === 'all');
}

const word = (value: number | undefined): string => hex((value ?? -1) & 0xffff, 4);

const REMARKS: Readonly<Partial<Record<Remark, (value: number | undefined) => string>>> = {
  [Remark.SymbolValue]: (value) => `     ${value === undefined ? '????' : word(value)}`,
  [Remark.DirectPage]: (value) => `     ${hex(value ?? 0, 2)}`,
  [Remark.StructOffset]: (value) => `${word(value)}s`,
};

function margin(program: Program, line: LoggedLine, bytes: Buffer): string {
  const {remark, remarkValue} = line;
  const labelsAddress = (line.flags & LineFlag.Labelled) !== 0 && !line.ownsLabel;
  if (bytes.length === 0 && !labelsAddress && (finalValue(program, line, line.size) ?? 0) < 1) {
    return (REMARKS[remark]?.(finalValue(program, line, remarkValue)) ?? '').padEnd(MARGIN);
  }
  const isData = remark === Remark.DataAddress || remark === Remark.ModuleData;
  const address = word(finalValue(program, line, isData ? remarkValue : line.address));
  return `${address}${remark === Remark.ModuleData ? '.' : ' '}${hexBytes(bytes)}`.padEnd(MARGIN);
}

function place({listedName, listedNumber}: LoggedLine, {fileNames}: ListingStyle): string {
  const number = `${String(listedNumber).padStart(5, '0')} `;
  if (!fileNames) return number;
  const name = listedName.replace(/^.{7}:(?=.)/, '').slice(-NAME_WIDTH);
  return `(${name.padStart(NAME_WIDTH)}):${number}`;
}

class CycleCounter {
  private total = 0;

  columnsFor(line: LoggedLine, bytes: Buffer): string {
    const {pragmas} = line;
    if (pragmas & Pragma.ClearCycleTotal) this.total = 0;
    const isCounted = (pragmas & (Pragma.Cycles | Pragma.CycleDetail)) !== 0;
    const cycles = isCounted || pragmas & Pragma.CycleTotal ? cyclesOf(line, bytes) : undefined;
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
