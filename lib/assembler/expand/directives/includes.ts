import {Fault, quoted} from '../../../core/diagnostics/fault.js';
import {Origin} from '../../../core/diagnostics/place.js';
import {type InputFile, reasonFor} from '../../../core/host/host.js';
import {type Line, LineFlag, Role} from '../../../core/language/line.js';
import {requireOperandEnd} from '../../../core/language/operand-end.js';
import {Trait} from '../../../core/language/traits.js';
import {Char, endsWord} from '../../../core/text/characters.js';
import {Decoder} from '../../../core/text/decoder.js';
import {fileNameOf, legible, spellingOf} from '../../../core/text/file-names.js';
import {byteString} from '../../../core/text/text.js';
import type {Block} from '../../read/block.js';
import {blocksOf} from '../../read/file-blocks.js';
import type {Run} from '../../run.js';
import type {Expander} from '../expander.js';
import {FileFrame} from '../frames.js';
import type {ExpandDirective} from './directive.js';

/** Reads a file name, in quotes or bare, and says where it ends. */
export function readFileName(line: Line, endsAtComma: boolean): {name: string; end: number} {
  const {text, operandStart} = line;
  const opening = text[operandStart];
  const isQuoted = opening === Char.Quote || opening === Char.DoubleQuote;
  const start = isQuoted ? operandStart + 1 : operandStart;
  let end = start;
  if (isQuoted) while (text[end] !== opening && text[end] !== Char.LineEnd) end++;
  else while (!endsWord(text, end) && !(endsAtComma && text[end] === Char.Comma)) end++;
  if (end === start) {
    throw new Fault('missing-file-name', `\`${line.operation.name}\` needs a file name`, line.operandColumn);
  }
  return {name: fileNameOf(byteString(text, start, end)), end: isQuoted && text[end] === opening ? end + 1 : end};
}

function include(expander: Expander, line: Line): void {
  if (line.flags & LineFlag.Broken) return;
  const {run, frames, files, includedPaths} = expander;
  const {name, end} = readFileName(line, false);
  const found = files.find(name, frames.file.path);
  if (!found) {
    if (!run.settings.allowsMissingIncludes) throw files.notFound(name, frames.file.path).fatal();
    run.dependencies.push({kind: 'include', path: name});
    return;
  }
  const file = files.open(found.path);
  run.resources.add(file);
  run.dependencies.push({kind: 'include', path: found.path});
  if (found.warning) line.warn(found.warning.at(line.operandColumn));
  line.flags |= LineFlag.Consumed;
  line.note(Role.File, line.operandStart, end, 0, found.path);

  const origin = new Origin('include', legible(run.host.tidy(found.path)), line);
  origin.listedName = `include:${spellingOf(name)}`;
  // A file may be as long as it likes; only files that includes and macros bring in again and again are limited.
  const isMetered = includedPaths.has(origin.name) && line.origin.kind !== 'source';
  includedPaths.add(origin.name);
  frames.pushFile(new FileFrame(origin, found.path, blocksUntilClosed(run, file, origin), isMetered));
  requireOperandEnd(line, end);
}

function* blocksUntilClosed(run: Run, file: InputFile, origin: Origin): Generator<Block, undefined> {
  const decoder = new Decoder();
  try {
    for (const block of blocksOf(file, decoder)) {
      origin.looksBinary = decoder.looksBinary === true;
      yield block;
    }
  } catch (error) {
    run.reporter.report(new Fault('cannot-read', `cannot read ${quoted(origin.name)}: ${reasonFor(error)}`).fatal());
  }
  run.resources.delete(file);
}

export const INCLUDES: readonly ExpandDirective[] = [
  {names: ['include', 'incl', 'lib', 'use'], traits: Trait.Includes, expand: include},
];
