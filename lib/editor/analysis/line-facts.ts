import type {Program} from '../../assembler/emit/program.js';
import {Remark} from '../../assembler/intermediate/line-log.js';
import {finalValue, linesIn} from '../../assembler/reports/lines.js';
import type {Origin} from '../../core/diagnostics/place.js';
import {cpuUnder} from '../../core/language/cycles.js';
import {leastCycles} from '../../core/language/decoding.js';
import {LineFlag, Role} from '../../core/language/line.js';
import {Trait} from '../../core/language/traits.js';
import {ByteWriter} from '../../core/storage/byte-writer.js';
import type {Catalog} from '../../core/storage/catalog.js';
import {IntTable} from '../../core/storage/int-table.js';
import {SpoolReader} from '../../core/storage/spool.js';
import {readable} from '../../core/text/text.js';
import {NO_SECTION} from '../../core/values/link-terms.js';
import {add} from '../../core/values/sum.js';
import {LineColumn, NO_VALUE} from './results.js';
import {type SeenLine, textOf} from './witness.js';
import type {WrittenLines} from './written-lines.js';

const MOST_BYTES_KEPT = 16;
const MOST_EXPANDED_LINES = 40;

/** What the lines of a run came to, by the line of a file that each stands on. */
export class LineFacts {
  readonly rows = new IntTable(LineColumn.Width);
  readonly code = new ByteWriter();
  readonly expansions = new Map<number, string>();
  /** By ordinal: the line's row, if it is the first to be assembled on its line of a file. */
  private readonly rowOf: Int32Array;
  /** By ordinal: the size of all the lines before. */
  private readonly sizeBefore: Float64Array;
  private logged = 0;

  constructor(
    private readonly lines: readonly SeenLine[],
    written: WrittenLines,
    files: Catalog<string>,
  ) {
    this.rowOf = new Int32Array(lines.length).fill(-1);
    this.sizeBefore = new Float64Array(lines.length + 1);
    const rows = new Map<SeenLine, {row: number; isAssembled: boolean}>();
    lines.forEach((line, ordinal) => {
      const source = written.at(line.file, line.number);
      const known = source && rows.get(source);
      const isAssembled = !(line.flags & LineFlag.Inactive);
      if (!source || (known && (known.isAssembled || !isAssembled))) return;
      const row = (this.rowOf[ordinal] = known?.row ?? this.rows.add());
      rows.set(source, {row, isAssembled});
      this.rows.cells.set(
        [files.numberOf(line.file), line.number - 1, line.scope, line.pragmas, NO_VALUE, NO_SECTION, 0, NO_VALUE],
        row * LineColumn.Width,
      );
      this.rows.cells[row * LineColumn.Width + LineColumn.IsParsed] = Number(
        isAssembled && !(line.flags & LineFlag.Broken),
      );
    });
  }

  /** The log of each program goes on where the one before ended. */
  addCode(program: Program): void {
    const {rows, code, sizeBefore, lines} = this;
    const bytes = new SpoolReader(program.image.bytes);
    for (const line = linesIn(program); this.logged < lines.length && line.next();) {
      const ordinal = this.logged++;
      const size = line.length || Math.max(finalValue(program, line, line.size) ?? 0, 0);
      sizeBefore[ordinal + 1] = sizeBefore[ordinal] + size;
      if (this.rowOf[ordinal] < 0) continue;
      const row = this.rowOf[ordinal] * LineColumn.Width;
      const kept = bytes.seek(line.offset).bytes(Math.min(line.length, MOST_BYTES_KEPT));
      const address = finalValue(
        program,
        line,
        line.remark === Remark.ModuleData
          ? line.remarkValue
          : add(add(line.addressBase, line.addressOffset), line.phaseShift),
      );
      const isTimed = (lines[ordinal].operation.traits & Trait.IsInstruction) !== 0 && kept.length > 0;
      const cycles = isTimed
        ? leastCycles(line.remark === Remark.SystemCall ? kept.subarray(0, -1) : kept, cpuUnder(line.pragmas))
        : NO_VALUE;
      rows.cells.set([address ?? NO_VALUE, line.section, size, cycles, code.at, kept.length], row + LineColumn.Address);
      code.reserve(kept.length);
      code.copy(kept, 0, kept.length);
    }
  }

  /** A call's expansion runs until a line of its own origin, or of one further out, comes again. */
  addCalls(): void {
    const {lines} = this;
    const open: {readonly call: number; readonly origin: Origin}[] = [];
    const depths = new Map<Origin | undefined, number>([[undefined, 0]]);
    const depthOf = (origin: Origin): number => {
      const unknown: Origin[] = [];
      for (let next: Origin | undefined = origin; next && !depths.has(next); next = next.parent) unknown.push(next);
      for (const next of unknown.reverse()) depths.set(next, (depths.get(next.parent) as number) + 1);
      return depths.get(origin) as number;
    };
    for (let ordinal = 0; ordinal <= lines.length; ordinal++) {
      const depth = ordinal < lines.length ? depthOf(lines[ordinal].origin) : 0;
      for (let last; (last = open.at(-1)) && depthOf(last.origin) >= depth; open.pop()) {
        this.addCall(last.call, ordinal);
      }
      const isCall = this.rowOf[ordinal] >= 0 && lines[ordinal].notes.some(({role}) => role === Role.Call);
      if (isCall) open.push({call: ordinal, origin: lines[ordinal].origin});
    }
  }

  private addCall(call: number, end: number): void {
    const shown: string[] = [];
    for (let ordinal = call + 1; ordinal < end && shown.length <= MOST_EXPANDED_LINES; ordinal++) {
      const line = this.lines[ordinal];
      if (!(line.flags & LineFlag.Consumed)) {
        shown.push(shown.length === MOST_EXPANDED_LINES ? '...' : readable(textOf(line)));
      }
    }
    this.expansions.set(this.rowOf[call], shown.join('\n'));
    this.rows.cells[this.rowOf[call] * LineColumn.Width + LineColumn.Size] = Math.max(
      this.sizeBefore[end] - this.sizeBefore[call],
      0,
    );
  }
}
