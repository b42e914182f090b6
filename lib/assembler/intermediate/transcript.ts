import {type Batch, type Line, LineFlag} from '../../core/language/line.js';
import type {Spool} from '../../core/storage/spool.js';

/** Writes the lines of a batch that remain once includes, macros and conditionals have done their work. */
export function transcribe({lines, count}: Batch, transcript: Spool): void {
  for (let i = 0; i < count; i++) {
    const {text, start, flags} = lines[i];
    if (flags & LineFlag.Consumed) continue;
    // Lines that follow one another in the source go in one copy, line ends and all.
    while (i + 1 < count && goesOn(lines[i], lines[i + 1])) i++;
    transcript.bytes(text, start, lines[i].end + 1);
  }
}

const goesOn = (line: Line, next: Line): boolean =>
  next.text === line.text && next.start === line.end + 1 && !(next.flags & LineFlag.Consumed);
