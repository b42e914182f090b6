import type {ByteWriter} from '../../core/storage/byte-writer.js';
import type {Value} from '../../core/values/sum.js';
import type {Piece} from '../../formats/format.js';
import type {Program} from '../emit/program.js';
import {type LineLog, LoggedLine} from '../intermediate/line-log.js';
import {offsetIn} from '../intermediate/linkage.js';

/** The lines of a run that was asked to log them. */
export const linesIn = ({log, lateBytes}: Program): LoggedLine => new LoggedLine(log as LineLog, lateBytes);

/** A final value, counted from the start of the line's section. Undefined if only a linker could tell. */
export function finalValue({resolver}: Program, line: LoggedLine, value: Value): number | undefined {
  const offset = typeof value === 'number' ? value : offsetIn(line.section, resolver.resolve(value));
  return typeof offset === 'number' ? offset : undefined;
}

/** The same for the line's own address, where its bytes load. */
export function addressOf(program: Program, line: LoggedLine): number | undefined {
  const base = finalValue(program, line, line.addressBase);
  return base === undefined ? undefined : (base + line.addressOffset) | 0;
}

/** A report with a part for each item. `writeNext` writes one and returns true, or returns false if there are no more. */
export function* written(out: ByteWriter, writeNext: () => boolean): Generator<Piece> {
  // V8 optimizes a loop in a generator late and badly, so it stands apart.
  function fill(): boolean {
    while (!out.isFull) if (!writeNext()) return false;
    return true;
  }
  while (fill()) yield out.take();
  yield out.take();
}
