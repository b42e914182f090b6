import type {Place} from '../../core/diagnostics/place.js';
import type {Line, Note} from '../../core/language/line.js';
import type {Operation} from '../../core/language/operation.js';
import {byteString} from '../../core/text/text.js';

/** Past this many, a run is still judged, but not indexed. */
const MOST_LINES = 400_000;

/** What the index needs of a line. Columns count bytes. */
export interface SeenLine extends Place {
  readonly flags: number;
  readonly scope: number;
  readonly operation: Operation;
  readonly labelFrom: number;
  readonly labelTo: number;
  readonly nameFrom: number;
  readonly nameTo: number;
  readonly operandFrom: number;
  readonly notes: readonly Note[];
}

export const isFromFile = ({origin: {kind}}: Place): boolean => kind === 'source' || kind === 'include';

export const textOf = ({text, start, end}: Place, from = 0, to = end - start): string =>
  byteString(text, start + from, start + to);

/** Keeps the lines of a run as pass 1 leaves them. It does as little as it can, since messages wait for the run. */
export class Witness {
  readonly lines: SeenLine[] = [];
  isCut = false;

  add(line: Line): void {
    if ((this.isCut = this.lines.length === MOST_LINES)) return;
    const {file, number, origin, ordinal, pragmas, text, start, end, flags, scope, operation} = line;
    // A comment or a blank line has no fields.
    const hasFields = line.operandStart > start;
    this.lines.push({
      file,
      number,
      origin,
      ordinal,
      pragmas,
      text,
      start,
      end,
      flags,
      scope,
      operation,
      labelFrom: hasFields ? line.labelStart - start : 0,
      labelTo: hasFields ? line.labelEnd - start : 0,
      nameFrom: hasFields ? line.nameStart - start : 0,
      nameTo: hasFields ? line.nameEnd - start : 0,
      operandFrom: hasFields ? line.operandStart - start : end - start,
      notes: line.notes ?? [],
    });
  }
}
