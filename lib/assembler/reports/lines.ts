import {SpoolReader} from '../../core/storage/spool.js';
import type {Value} from '../../core/values/sum.js';
import type {Program} from '../emit/program.js';
import type {LoggedLine} from '../intermediate/line-log.js';
import {offsetIn} from '../intermediate/linkage.js';

/** A line of the run, and which of the image's bytes it gave. */
export interface AssembledLine {
  readonly line: LoggedLine;
  readonly offset: number;
  readonly length: number;
}

export function* assembledLines({log, lineLengths}: Program): Generator<AssembledLine> {
  if (!log || !lineLengths) return;
  const lengths = new SpoolReader(lineLengths);
  let offset = 0;
  for (const line of log.lines()) {
    const length = lengths.double();
    yield {line, offset, length};
    offset += length;
  }
}

/** A final value, counted from the start of the line's section. Undefined if only a linker could tell. */
export function finalValue({resolver}: Program, line: LoggedLine, value: Value): number | undefined {
  const offset = offsetIn(line.section, resolver.resolve(value));
  return typeof offset === 'number' ? offset : undefined;
}
