import {LineFlag} from '../../core/language/line.js';
import {ByteWriter} from '../../core/storage/byte-writer.js';
import {Char} from '../../core/text/characters.js';
import type {Piece} from '../../formats/format.js';
import type {Program} from '../emit/program.js';
import {linesIn, written} from './lines.js';

/** `--preprocess`: the lines that remain once includes, macros and conditionals have done their work. */
export function expandedSource(program: Program): Iterable<Piece> {
  const line = linesIn(program);
  const out = new ByteWriter();
  return written(out, () => {
    if (!line.next()) return false;
    if (line.flags & LineFlag.Consumed) return true;
    out.reserve(line.end - line.start + 1);
    out.copy(line.text, line.start, line.end);
    out.byte(Char.LineEnd);
    return true;
  });
}
