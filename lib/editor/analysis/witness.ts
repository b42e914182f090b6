import type {Place} from '../../core/diagnostics/place.js';
import type {Line, Note} from '../../core/language/line.js';
import type {Operation} from '../../core/language/operation.js';
import {bytesOf, byteString} from '../../core/text/text.js';
import {type Fields, fieldsOf, Statement, statementOn} from './statement.js';

/** Past this many, a run is still judged, but not indexed. */
const MOST_LINES = 400_000;

/** What the index needs of a line. Columns count bytes. */
export interface SeenLine extends Place, Fields {
  readonly flags: number;
  readonly scope: number;
  readonly operation: Operation;
  readonly notes: readonly Note[];
}

export const isFromFile = ({origin: {kind}}: Place): boolean => kind === 'source' || kind === 'include';

export const textOf = ({text, start, end}: Place, from = 0, to = end - start): string =>
  byteString(text, start + from, start + to);

/** The line as it was at another time, before values were pasted into it. */
export function withText(line: SeenLine, text: string): SeenLine {
  return {...line, ...statementOn(text, line.pragmas)?.fields, text: bytesOf(`${text}\n`), start: 0, end: text.length};
}

export const statementOf = (line: SeenLine): Statement => new Statement(textOf(line), line);

/** Keeps the lines of a run as pass 1 leaves them. It does as little as it can, since messages wait for the run. */
export class Witness {
  readonly lines: SeenLine[] = [];
  isCut = false;

  add(line: Line): void {
    if ((this.isCut = this.lines.length === MOST_LINES)) return;
    const {file, number, origin, ordinal, pragmas, text, start, end, flags, scope, operation} = line;
    const {labelFrom, labelTo, nameFrom, nameTo, operandFrom} = fieldsOf(line);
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
      labelFrom,
      labelTo,
      nameFrom,
      nameTo,
      operandFrom,
      notes: line.notes ?? [],
    });
  }
}
